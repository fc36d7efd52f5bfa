/** The default method: it minimises the error of the running simulation by Levenberg-Marquardt. */
@NullMarked
package org.nmpcgraph.calibration.leastsquares;

import org.jspecify.annotations.NullMarked;
