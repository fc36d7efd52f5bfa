package org.nmpcgraph.calibration.leastsquares;

/** One input of one link, by their indices. */
record Arrow(int link, int input) {}
