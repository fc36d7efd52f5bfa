/** Tells the rows of data from the header, and both from titles and notes. */
@NullMarked
package org.nmpcgraph.series.read.header;

import org.jspecify.annotations.NullMarked;
