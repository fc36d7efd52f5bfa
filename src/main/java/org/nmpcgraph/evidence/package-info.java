/** Says whether the data support a graph: the verdict, the finding for each link, backtests and comparisons. */
@NullMarked
package org.nmpcgraph.evidence;

import org.jspecify.annotations.NullMarked;
