package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

/** Keeps the fit that Stop would hand over, and shows its errors. It never steers a search, since timing affects it. */
public final class BestSoFar {
    private final FitProblem problem;
    private final ProgressFeed feed;
    private @Nullable Ensemble best;
    private double leastError = Double.POSITIVE_INFINITY;

    public BestSoFar(FitProblem problem, ProgressFeed feed) {
        this.problem = problem;
        this.feed = feed;
    }

    /** Runs the fit freely over the history, and keeps it if none did better. */
    public void offer(Constants constants, int substeps) {
        Trajectory run = Trajectory.of(problem.network(), problem.timeline(), substeps, constants);
        if (!run.isComplete()) {
            return;
        }
        int[] nodes = problem.outputNodes();
        double[] errors = new double[nodes.length];
        Arrays.setAll(
                errors,
                output -> Errors.rootMeanSquare(Errors.between(problem.measured()[output], run.of(nodes[output]))));
        double total = Arrays.stream(errors).sum();
        synchronized (this) {
            if (total < leastError) {
                leastError = total;
                best = Ensemble.of(constants, substeps);
                feed.update(problem.outputs(), errors);
            }
        }
    }

    public synchronized Optional<Ensemble> get() {
        return Optional.ofNullable(best);
    }
}
