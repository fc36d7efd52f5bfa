/** The components to drag onto the canvas. */
@NullMarked
package org.nmpcgraph.ui.palette;

import org.jspecify.annotations.NullMarked;
