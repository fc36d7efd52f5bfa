/** The list of the graph's feedback loops. */
@NullMarked
package org.nmpcgraph.ui.loops;

import org.jspecify.annotations.NullMarked;
