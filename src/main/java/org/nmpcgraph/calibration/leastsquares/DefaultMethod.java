package org.nmpcgraph.calibration.leastsquares;

import java.util.List;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.BestSoFar;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.NoiseFit;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.model.simulation.Constants;

/** Fits a problem part by part, after a quick sketch of the whole. */
public final class DefaultMethod {
    private static final double PROGRESS_SHARE = 0.85;

    /** The last part of the history is forecast in this many stretches. */
    private static final int STRETCHES = 3;

    private static final double HELD_BACK_SHARE = 0.45;

    private final FitProblem problem;
    private final SplittableRandom random;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;

    private DefaultMethod(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        this.problem = problem;
        this.workers = workers;
        this.feed = feed;
        this.best = best;
        random = new SplittableRandom(seed);
    }

    /** Calibrates, or hands over the best fit so far if it is stopped. */
    public static Ensemble fit(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        Constants still = Starts.still(problem);
        best.offer(still, 1);
        try {
            Constants sketch = new DefaultMethod(problem, seed, workers, feed, best).sketch(still);
            FitProblem shifted = problem.withShiftsIn(problem.freeRun(sketch, 1));
            return new DefaultMethod(shifted, seed, workers, feed, best).fitParts(sketch);
        } catch (Stopped stopped) {
            return best.get().orElseThrow(DefaultMethod::nothingRuns);
        }
    }

    private static InputException nothingRuns() {
        return new InputException(
                "No choice of functions let this graph run through the data. Look for a loop in which every influence reinforces, and give its parameters ranges.");
    }

    private Constants sketch(Constants still) {
        feed.begin("Sketching a first fit");
        Constants sketched = still;
        for (Part part : Part.split(problem)) {
            Constants rest = sketched;
            sketched = FirstFit.of(part.problem(rest, 1), fitterFor(part, rest), workers)
                    .map(own -> part.putInto(rest, own))
                    .orElse(rest);
        }
        best.offer(sketched, 1);
        return sketched;
    }

    private Ensemble fitParts(Constants sketch) {
        List<Part> parts = Part.split(problem);
        List<Stretch> stretches = Stretch.atEndOf(problem, HELD_BACK_SHARE, STRETCHES);
        List<Candidate> start = List.of(new Candidate(Candidate.Kind.BENT_FREE, sketch, NoiseFit.guess(problem)));
        Ensemble whole = new Ensemble(
                problem,
                start,
                stretches.stream()
                        .map(stretch -> new Ensemble.Trial(start, 1, stretch))
                        .toList(),
                1,
                0,
                List.of());
        for (Part part : parts) {
            Constants lead = whole.members().get(0).constants();
            double share =
                    PROGRESS_SHARE * (part.linkCount() + 1) / (problem.links().size() + parts.size());
            Search search = new Search(
                    part.problem(lead, whole.substeps()), workers, fitterFor(part, lead), random, (activity, done) -> {
                        feed.begin(activity);
                        feed.advance(share * done);
                    });
            whole = part.putInto(whole, search.run(stretches).orElseThrow(DefaultMethod::nothingRuns));
        }
        return new Ensemble(
                screenedBy(whole.members().get(0).constants(), whole.substeps()),
                whole.members(),
                whole.trials(),
                whole.substeps(),
                whole.effectiveConstants(),
                whole.notes());
    }

    private FitProblem screenedBy(Constants constants, int substeps) {
        Recipe free = Effort.of(problem).straight().withSubsteps(substeps);
        return new Fitter(workers, (ignored, steps) -> {})
                .trace(problem, constants, free)
                .map(run -> Screening.of(problem, run))
                .orElse(problem);
    }

    private Fitter fitterFor(Part part, Constants rest) {
        return new Fitter(
                workers, (constants, substeps) -> best.offerIfDue(() -> part.putInto(rest, constants), substeps));
    }
}
