/** A calibrated model as a workbook of live formulas. */
@NullMarked
package org.nmpcgraph.files.workbook;

import org.jspecify.annotations.NullMarked;
