/** The list of what is wrong with the graph. */
@NullMarked
package org.nmpcgraph.ui.problems;

import org.jspecify.annotations.NullMarked;
