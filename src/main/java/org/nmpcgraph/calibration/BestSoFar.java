package org.nmpcgraph.calibration;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

/** Keeps the fit that Stop would hand over, and shows its errors. It never steers a search, since timing affects it. */
public final class BestSoFar {
    private static final int RESTS_PER_RUN = 20;
    private static final Duration LONGEST_REST = Duration.ofSeconds(2);

    private final AtomicBoolean offering = new AtomicBoolean();
    private volatile long nextDue = System.nanoTime();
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
        double[] errors = Arrays.stream(problem.residuals(run))
                .mapToDouble(Errors::rootMeanSquare)
                .toArray();
        double total = Arrays.stream(errors).sum();
        synchronized (this) {
            if (total < leastError) {
                leastError = total;
                best = Ensemble.of(constants, substeps);
                feed.update(problem.outputs(), errors);
            }
        }
    }

    /** Like {@link #offer}, but so seldom that the runs take about a twentieth of the time. */
    public void offerIfDue(Supplier<Constants> constants, int substeps) {
        long began = System.nanoTime();
        if (began - nextDue >= 0 && offering.compareAndSet(false, true)) {
            offer(constants.get(), substeps);
            nextDue = began + Math.min(RESTS_PER_RUN * (System.nanoTime() - began), LONGEST_REST.toNanos());
            offering.set(false);
        }
    }

    public synchronized Optional<Ensemble> get() {
        return Optional.ofNullable(best);
    }
}
