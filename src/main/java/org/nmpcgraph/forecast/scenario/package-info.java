/** Other futures for the drivers: held, repeated, given value by value, scaled or shifted. */
@NullMarked
package org.nmpcgraph.forecast.scenario;

import org.jspecify.annotations.NullMarked;
