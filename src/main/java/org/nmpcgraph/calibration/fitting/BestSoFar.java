package org.nmpcgraph.calibration.fitting;

import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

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
    public void offer(Fit fit) {
        Trajectory run = problem.freeRun(fit.constants(), fit.substeps());
        double[] errors = Vectors.of(List.of(problem.residuals(run)), Errors::rootMeanSquare);
        synchronized (this) {
            if (run.isComplete() && (best == null || StatUtils.sum(errors) < best.score())) {
                best = Fit.untried(fit.constants(), fit.substeps()).withScore(StatUtils.sum(errors));
                feed.update(problem.outputs(), errors);
            }
        }
    }

    public synchronized Optional<Fit> get() {
        return Optional.ofNullable(best).map(fit -> fit.withNoise(NoiseFit.guess(problem)));
    }
}
