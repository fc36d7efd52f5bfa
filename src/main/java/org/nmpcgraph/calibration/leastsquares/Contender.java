package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.calibration.Candidate.Kind;

/** A member of the ensemble while it is being fitted. */
record Contender(Kind kind, NoisyFit fit) {}
