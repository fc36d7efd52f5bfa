package org.nmpcgraph.evidence;

import java.util.List;
import org.nmpcgraph.calibration.Calibration;

/** Gives the verdict from the forecasts of held-back stretches. */
final class Judge {
    private static final double GOOD_ERROR = 0.6;

    private Judge() {}

    static Assessment assess(Calibration calibration, List<LinkFinding> links) {
        double error = calibration.summary().heldOutError();
        if (Double.isNaN(error)) {
            return new Assessment(Verdict.UNDETERMINED, List.of("The model was not tried on held-back data."), links);
        }
        Verdict verdict = error < GOOD_ERROR ? Verdict.SUPPORTED : error < 1 ? Verdict.WEAK : Verdict.REJECTED;
        String reason = "Forecasts of held-back data are off by " + Math.round(100 * error) + "% of the data's spread.";
        return new Assessment(verdict, List.of(reason), links);
    }
}
