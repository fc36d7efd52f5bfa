/** Forecasts that need no graph, and the test of whether one forecast beats another. */
@NullMarked
package org.nmpcgraph.evidence.baseline;

import org.jspecify.annotations.NullMarked;
