package org.nmpcgraph.calibration.fitting;

import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * How fine a problem's fit is. It depends on the problem's size alone, never on the clock, so that the result is the
 * same on every machine.
 */
public record Resolution(FitProblem problem) {
    private static final int MEASUREMENTS_PER_BENDING_LINK = 8;
    private static final int MOST_INTERVALS = 12;

    /** Time grows with the cube of the number of coefficients that are fitted together. */
    private static final int MOST_COEFFICIENTS = 260;

    /** Whether the measurements are too few for any bend. */
    public boolean isTooCoarseToBend() {
        long curves =
                problem.links().stream().filter(link -> link.law().isEmpty()).count();
        return problem.measurements() < MEASUREMENTS_PER_BENDING_LINK * curves;
    }

    /** Between the knots along each input of a function. A surface gets a third of a curve's. */
    int intervals(FitSettings.Flexibility flexibility, int inputs) {
        if (flexibility == FitSettings.Flexibility.STRAIGHT || isTooCoarseToBend()) {
            return 1;
        }
        int links = problem.links().size();
        int surfaces = LinkInput.allOf(problem.links()).size() - links;
        int curve = (int) Math.min(MOST_INTERVALS, Math.sqrt((double) problem.measurements() / links));
        while (curve > 2
                && (links - surfaces) * (curve + 2) + surfaces * Math.pow(curve / 3 + 2, 2) > MOST_COEFFICIENTS) {
            curve--;
        }
        boolean isCoarse = flexibility == FitSettings.Flexibility.COARSE;
        return inputs == 1
                ? Math.min(curve, isCoarse ? 4 : curve)
                : Math.max(1, Math.min(curve / 3, isCoarse ? 2 : curve));
    }

    /** How many steps the simulation may take for each usual row, where accuracy needs them. */
    int mostSubsteps() {
        return Math.max(
                1, Math.min(8, Thresholds.PLENTY_OF_ROWS / problem.timeline().rows()));
    }
}
