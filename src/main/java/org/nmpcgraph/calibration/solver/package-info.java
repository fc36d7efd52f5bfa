/** One stage of fitting: the objective, its penalties, and the constrained Levenberg-Marquardt method. */
@NullMarked
package org.nmpcgraph.calibration.solver;

import org.jspecify.annotations.NullMarked;
