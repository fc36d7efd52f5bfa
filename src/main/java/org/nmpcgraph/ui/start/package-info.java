/** The start screen. */
@NullMarked
package org.nmpcgraph.ui.start;

import org.jspecify.annotations.NullMarked;
