/** From columns of text to numbers. */
@NullMarked
package org.nmpcgraph.series.read.values;

import org.jspecify.annotations.NullMarked;
