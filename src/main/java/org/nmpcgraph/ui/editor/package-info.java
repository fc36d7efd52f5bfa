/** Puts the canvas and its panels together, for the window to mount. */
@NullMarked
package org.nmpcgraph.ui.editor;

import org.jspecify.annotations.NullMarked;
