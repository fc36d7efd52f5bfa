/** Effects, totals, budgets and issued forecasts in sentences, the same in every front. */
@NullMarked
package org.nmpcgraph.picture.answer;

import org.jspecify.annotations.NullMarked;
