/** The menus and editors that open over the canvas. */
@NullMarked
package org.nmpcgraph.ui.canvas.popups;

import org.jspecify.annotations.NullMarked;
