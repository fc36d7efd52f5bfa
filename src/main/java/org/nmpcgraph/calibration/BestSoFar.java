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

    private record Kept(Constants constants, int substeps, Trajectory run) {}

    private final AtomicBoolean offering = new AtomicBoolean();
    private volatile long nextDue = System.nanoTime();
    private final FitProblem problem;
    private final ProgressFeed feed;
    private @Nullable Kept best;
    private double leastError = Double.POSITIVE_INFINITY;

    public BestSoFar(FitProblem problem, ProgressFeed feed) {
        this.problem = problem;
        this.feed = feed;
    }

    /** Runs the fit freely over the history, and keeps it if none did better. */
    public void offer(Constants constants, int substeps) {
        Trajectory run = freeRunOf(constants, substeps);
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
                best = new Kept(constants, substeps, run);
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

    public Optional<Ensemble> get() {
        return kept().map(fit -> Ensemble.of(
                problem,
                new Candidate(
                        Candidate.Kind.BENT_FREE,
                        fit.constants(),
                        NoiseFit.guess(problem, problem.residuals(fit.run()))),
                fit.substeps()));
    }

    /** The best fit's run is at hand, so that a user who has pressed Stop need not wait for it again. */
    Trajectory freeRunOf(Constants constants, int substeps) {
        return kept().filter(fit -> fit.constants().equals(constants) && fit.substeps() == substeps)
                .map(Kept::run)
                .orElseGet(() -> problem.freeRun(constants, substeps));
    }

    private synchronized Optional<Kept> kept() {
        return Optional.ofNullable(best);
    }
}
