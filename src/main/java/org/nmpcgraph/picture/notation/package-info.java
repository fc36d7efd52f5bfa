/** The graph's notation: geometry and painting, written once for the canvas, PNG and SVG. */
@NullMarked
package org.nmpcgraph.picture.notation;

import org.jspecify.annotations.NullMarked;
