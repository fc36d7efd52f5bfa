/** The canvas: a view of the drawing, and one small object for each gesture. */
@NullMarked
package org.nmpcgraph.ui.canvas;

import org.jspecify.annotations.NullMarked;
