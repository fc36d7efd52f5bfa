package org.nmpcgraph.forecast.question;

import org.nmpcgraph.forecast.odds.Side;

/** A value that a parameter may pass, in its own unit. */
public record Threshold(String parameterId, Side side, double value) {}
