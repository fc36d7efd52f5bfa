package org.nmpcgraph.evidence;

import org.nmpcgraph.calibration.FitSummary;

/** The paper's condition: at least as many records as constants, and better many more. A record is a whole row. */
enum RecordSupply {
    TOO_FEW,
    SCARCE,
    AMPLE;

    private static final double AMPLE_PER_CONSTANT = 4;

    static RecordSupply of(FitSummary summary) {
        double constants = constantsPerOutput(summary);
        if (summary.records() < constants) {
            return TOO_FEW;
        }
        return summary.records() < AMPLE_PER_CONSTANT * constants ? SCARCE : AMPLE;
    }

    static double constantsPerOutput(FitSummary summary) {
        return summary.effectiveConstants() / Math.max(1, summary.outputs().size());
    }
}
