package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * What a race of random starts found.
 *
 * @param straight the fits with straight functions, pulled hard towards the measurements
 * @param rough what became of them when they ran freely and could bend a little
 */
record Exploration(Field straight, Field rough) {
    private static final int STARTS_PER_BATCH = 8;

    /** Three starts whose runs differ by less than this share of their error have found the same minimum. */
    private static final double AGREEMENT = 0.15;

    private static final int AGREEING_SURVIVORS = 2;
    private static final int SURVIVORS = 6;

    /** Tries batches of starts until the best agree, or the effort is spent. */
    static Exploration of(FitProblem problem, int mostBatches, Race race, Fitter fitter, SplittableRandom random) {
        Effort effort = Effort.of(problem);
        Field straight = race.straighten(problem, Starts.draw(problem, STARTS_PER_BATCH, random), effort);
        Field rough = race.release(problem, straight, effort);
        boolean agreed = agrees(problem, rough, fitter);
        for (int batch = 1; batch < mostBatches && !agreed; batch++) {
            Field more = race.straighten(problem, Starts.draw(problem, STARTS_PER_BATCH, random), effort);
            straight = straight.joinedWith(more);
            rough = rough.joinedWith(race.release(problem, more, effort));
            agreed = agrees(problem, rough, fitter);
        }
        return new Exploration(straight, rough.cut(agreed ? AGREEING_SURVIVORS : SURVIVORS, 1.5));
    }

    private static boolean agrees(FitProblem problem, Field field, Fitter fitter) {
        List<Trajectory> runs = field.fits().stream()
                .limit(3)
                .flatMap(fit -> fitter.trace(problem, fit.constants(), field.recipe()).stream())
                .toList();
        return runs.size() == 3
                && Arrays.stream(problem.outputNodes())
                        .allMatch(node -> runs.stream()
                                .allMatch(run -> Errors.trimmedRootMeanSquare(Errors.between(
                                                run.of(node), runs.get(0).of(node)))
                                        < AGREEMENT * field.lead().error()));
    }
}
