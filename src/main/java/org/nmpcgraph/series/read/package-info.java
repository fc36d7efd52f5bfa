/** Turns users' files into tables: bytes to cells, cells to a layout, the layout to times and numbers. */
@NullMarked
package org.nmpcgraph.series.read;

import org.jspecify.annotations.NullMarked;
