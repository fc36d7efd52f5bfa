package org.nmpcgraph.calibration;

import java.util.List;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.TimeAxis;

/**
 * A finished calibration, with the working that a test of the hypothesis goes on from.
 *
 * @param times of the history's rows
 * @param hindcasts what the trials made of rows that they had not seen, in the order of their origins
 */
public record Calibration(
        Model model,
        FitSummary summary,
        Ensemble ensemble,
        TimeAxis times,
        List<Hindcast> hindcasts,
        List<Regulation> regulations) {
    /** With its shifts, and without its wrong entries. */
    public FitProblem problem() {
        return ensemble.problem();
    }
}
