package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;

/** Keeps the fit that Stop would hand over, and shows its errors. It never steers a search, since timing affects it. */
public final class BestSoFar {
    private final FitProblem problem;
    private final ProgressFeed feed;
    private @Nullable Fit best;

    /** Takes a problem with no regressors. */
    public BestSoFar(FitProblem problem, ProgressFeed feed) {
        this.problem = problem;
        this.feed = feed;
    }

    public FitProblem problem() {
        return problem;
    }

    /** Runs the functions freely over the history, and keeps them if none did better. */
    public void offer(Constants constants, int substeps) {
        Trajectory run = problem.freeRun(constants, substeps);
        double[] errors = Arrays.stream(problem.residuals(run))
                .mapToDouble(Errors::rootMeanSquare)
                .toArray();
        double total = Arrays.stream(errors).sum();
        synchronized (this) {
            if (run.isComplete() && (best == null || total < best.score())) {
                best = Fit.untried(constants, substeps).withScore(total);
                feed.update(problem.outputs(), errors);
            }
        }
    }

    public synchronized Optional<Fit> get() {
        return Optional.ofNullable(best).map(fit -> fit.withNoise(NoiseFit.guess(problem)));
    }
}
