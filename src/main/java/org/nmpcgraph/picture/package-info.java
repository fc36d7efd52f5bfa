/** Graphs and charts, drawn once for the window, PNG and SVG alike. */
@NullMarked
package org.nmpcgraph.picture;

import org.jspecify.annotations.NullMarked;
