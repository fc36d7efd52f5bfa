package org.nmpcgraph.evidence;

import org.nmpcgraph.calibration.FitSummary;

/** The paper's condition: at least as many records as constants, and better many more. */
enum RecordSupply {
    TOO_FEW,
    SCARCE,
    AMPLE;

    private static final double AMPLE_PER_CONSTANT = 4;

    static RecordSupply of(FitSummary summary) {
        if (summary.records() < summary.effectiveConstants()) {
            return TOO_FEW;
        }
        return summary.records() < AMPLE_PER_CONSTANT * summary.effectiveConstants() ? SCARCE : AMPLE;
    }
}
