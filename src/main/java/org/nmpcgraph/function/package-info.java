/** Monotone curves and surfaces: quadratic B-splines whose coefficients are kept in order. */
@NullMarked
package org.nmpcgraph.function;

import org.jspecify.annotations.NullMarked;
