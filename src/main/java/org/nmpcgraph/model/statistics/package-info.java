/** Summaries of series and of their errors. */
@NullMarked
package org.nmpcgraph.model.statistics;

import org.jspecify.annotations.NullMarked;
