/** Cells and columns while they are still text, and what each looks like on its own. */
@NullMarked
package org.nmpcgraph.series.read.cells;

import org.jspecify.annotations.NullMarked;
