/** Forecasts from a model: the state at the origin, the run beyond it, its band, and where it leaves known ground. */
@NullMarked
package org.nmpcgraph.forecast;

import org.jspecify.annotations.NullMarked;
