/** Saying more about a link, and letting the calendar act: what the menus and the inspector share. */
@NullMarked
package org.nmpcgraph.ui.canvas.links;

import org.jspecify.annotations.NullMarked;
