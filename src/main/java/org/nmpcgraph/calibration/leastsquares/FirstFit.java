package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.simulation.Constants;

/**
 * One quick fit of every part before the search proper, so that the error falls at once and an early Stop leaves
 * nothing unfitted. The search owes it nothing.
 */
final class FirstFit {
    private static final int STARTS = 2;

    private static final int STRAIGHT_STEPS = 4;
    private static final int BENDING_STEPS = 6;

    private FirstFit() {}

    /** Nothing if no start runs. */
    static Optional<Constants> of(FitProblem whole, Fitter fitter, Workers workers) {
        FitProblem problem = whole.firstMeasuredRows(Race.EXPLORED_ROWS);
        Effort effort = Effort.of(problem);
        Recipe straight = effort.straight().withPull(Race.FIRST_PULL);
        List<Constants> starts =
                Starts.draw(problem, 2 * STARTS, new SplittableRandom(0)).subList(0, STARTS);
        ScoredFit best = new Population(
                        workers.map(
                                starts,
                                start -> fitter.fit(problem, ScoredFit.untried(start), straight, STRAIGHT_STEPS)),
                        straight)
                .lead();
        ScoredFit bent = fitter.fit(problem, best, effort.coarse(straight).withPull(0), BENDING_STEPS);
        best = bent.failed() ? best : bent;
        return best.failed() ? Optional.empty() : Optional.of(best.constants());
    }
}
