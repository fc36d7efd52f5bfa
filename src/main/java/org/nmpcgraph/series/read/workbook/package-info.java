/** From the bytes of a workbook to cells. */
@NullMarked
package org.nmpcgraph.series.read.workbook;

import org.jspecify.annotations.NullMarked;
