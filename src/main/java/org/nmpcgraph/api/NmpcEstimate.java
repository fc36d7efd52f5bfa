package org.nmpcgraph.api;

import org.nmpcgraph.decision.Estimate;

/** A figure with its 90% range. */
public record NmpcEstimate(double value, double low, double high) {
    static NmpcEstimate of(Estimate estimate) {
        return new NmpcEstimate(estimate.value(), estimate.low(), estimate.high());
    }
}
