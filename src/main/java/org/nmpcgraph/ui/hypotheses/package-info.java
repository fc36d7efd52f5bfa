/** The Verdict tab: the verdict, the backtest, and variants of the graph side by side. */
@NullMarked
package org.nmpcgraph.ui.hypotheses;

import org.jspecify.annotations.NullMarked;
