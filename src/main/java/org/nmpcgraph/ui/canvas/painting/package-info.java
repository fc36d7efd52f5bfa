/** Paints the graph onto the canvas and into small pictures. */
@NullMarked
package org.nmpcgraph.ui.canvas.painting;

import org.jspecify.annotations.NullMarked;
