/** What is to be fitted: a graph's records, in standard scores. */
@NullMarked
package org.nmpcgraph.calibration.problem;

import org.jspecify.annotations.NullMarked;
