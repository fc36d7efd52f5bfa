/** What the mouse and the keys do on the canvas: one small object a gesture. */
@NullMarked
package org.nmpcgraph.ui.canvas.gestures;

import org.jspecify.annotations.NullMarked;
