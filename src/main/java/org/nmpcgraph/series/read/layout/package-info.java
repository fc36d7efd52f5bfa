/** The shapes that tables have, each turned into a column a series. */
@NullMarked
package org.nmpcgraph.series.read.layout;

import org.jspecify.annotations.NullMarked;
