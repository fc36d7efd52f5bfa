package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * What a race of random starts found.
 *
 * @param straight the fits with straight functions, pulled hard towards the measurements
 * @param rough what became of them when they ran freely and could bend a little
 */
record Exploration(Population straight, Population rough) {
    private static final int STARTS_PER_BATCH = 8;

    /** Unless the best three agree, a second batch follows if its rows times its links are no more than this. */
    private static final int CHEAP_WORK = 18_000;

    private static final int SURVIVORS = 4;

    /** Straight functions have few constants, and so many rows settle them. */
    private static final int STRAIGHT_ROWS = 1000;

    static Exploration of(FitProblem whole, Race race, Fitter fitter, SplittableRandom random) {
        FitProblem problem = whole.firstMeasuredRows(Race.EXPLORED_ROWS);
        Exploration first = batch(problem, race, random);
        if (agrees(problem, first.rough, fitter)) {
            return new Exploration(first.straight, first.rough.cut(1, 1));
        }
        if (problem.measuredRows().length * problem.links().size() > CHEAP_WORK) {
            return first;
        }
        Exploration second = batch(problem, race, random);
        return new Exploration(
                first.straight.joinedWith(second.straight),
                first.rough.joinedWith(second.rough).cut(SURVIVORS, 1.5));
    }

    private static Exploration batch(FitProblem problem, Race race, SplittableRandom random) {
        Effort effort = Effort.of(problem);
        // With no stock, straight functions have one minimum.
        int count = problem.network().stateCount() == 0 ? STARTS_PER_BATCH / 2 : STARTS_PER_BATCH;
        Population straight =
                race.straighten(problem.firstMeasuredRows(STRAIGHT_ROWS), Starts.draw(problem, count, random), effort);
        return new Exploration(straight, race.release(problem, straight, effort).cut(SURVIVORS, 1.5));
    }

    private static boolean agrees(FitProblem problem, Population field, Fitter fitter) {
        List<Trajectory> runs = field.fits().stream()
                .limit(3)
                .flatMap(fit -> fitter.trace(problem, fit.constants(), field.recipe()).stream())
                .toList();
        return runs.size() == 3
                && runs.stream()
                        .allMatch(run -> Race.agree(
                                problem, run, runs.get(0), field.lead().error()));
    }
}
