/** Spellings of time that no single cell gives away. To add one, write a {@link TimeNotation} and list it there. */
@NullMarked
package org.nmpcgraph.series.read.time.notation;

import org.jspecify.annotations.NullMarked;
