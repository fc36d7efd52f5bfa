/** Draws futures for drivers from their own past. */
@NullMarked
package org.nmpcgraph.forecast.unknown;

import org.jspecify.annotations.NullMarked;
