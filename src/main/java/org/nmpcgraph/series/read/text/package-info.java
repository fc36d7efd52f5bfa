/** From the bytes of a text file to cells. */
@NullMarked
package org.nmpcgraph.series.read.text;

import org.jspecify.annotations.NullMarked;
