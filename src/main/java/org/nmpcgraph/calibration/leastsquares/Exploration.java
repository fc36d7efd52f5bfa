package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * What a race of starts found.
 *
 * @param straight the fits with straight functions, pulled hard towards the measurements
 * @param rough what became of them when they ran freely and could bend a little
 */
record Exploration(Population straight, Population rough) {
    /** Unless the best three agree, a second batch follows if its rows times its links are no more than this. */
    private static final int CHEAP_WORK = 18_000;

    private static final int SURVIVORS = 4;

    static Exploration of(FitProblem whole, Race race, Fitter fitter, SplittableRandom random) {
        FitProblem problem = whole.firstMeasuredRows(Race.EXPLORED_ROWS);
        StraightStarts starts = new StraightStarts(problem, race, fitter);
        Exploration first = released(problem, starts.firstBatch(random), race);
        if (agrees(problem, first.rough, fitter)) {
            return new Exploration(first.straight, first.rough.cut(1, 1));
        }
        boolean isCheap = problem.measuredRows().length * problem.links().size() <= CHEAP_WORK;
        Optional<Population> more = isCheap ? starts.nextBatch(random) : Optional.empty();
        return more.map(straight -> first.joinedWith(released(problem, straight, race)))
                .orElse(first);
    }

    private static Exploration released(FitProblem problem, Population straight, Race race) {
        return new Exploration(
                straight, race.release(problem, straight, Effort.of(problem)).cut(SURVIVORS, 1.5));
    }

    private Exploration joinedWith(Exploration other) {
        return new Exploration(
                straight.joinedWith(other.straight),
                rough.joinedWith(other.rough).cut(SURVIVORS, 1.5));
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
