/** Panes that share out the room of the window, and what is remembered of that. */
@NullMarked
package org.nmpcgraph.ui.layout;

import org.jspecify.annotations.NullMarked;
