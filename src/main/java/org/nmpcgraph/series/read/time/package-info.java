/** Finds the columns that hold the time, reads them, and orders the rows. */
@NullMarked
package org.nmpcgraph.series.read.time;

import org.jspecify.annotations.NullMarked;
