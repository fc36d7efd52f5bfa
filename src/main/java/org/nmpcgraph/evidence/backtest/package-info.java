/** Replays the history: calibrates on its earlier rows, forecasts the later ones, and ranks what did best. */
@NullMarked
package org.nmpcgraph.evidence.backtest;

import org.jspecify.annotations.NullMarked;
