/** The Decisions tab: what an event changed, how to split a budget, and how issued forecasts have held. */
@NullMarked
package org.nmpcgraph.ui.decisions;

import org.jspecify.annotations.NullMarked;
