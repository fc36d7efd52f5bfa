/** Scores fits by their forecasts from rolling origins, and pools them by that score. */
@NullMarked
package org.nmpcgraph.calibration.scoring;

import org.jspecify.annotations.NullMarked;
