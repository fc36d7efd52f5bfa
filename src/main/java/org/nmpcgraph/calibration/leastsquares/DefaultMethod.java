package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.BestSoFar;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.ForecastErrors;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.model.simulation.Constants;

/** Fits a problem part by part, and chooses for each how hard its stocks are pulled towards the measurements. */
public final class DefaultMethod {
    private static final double PROGRESS_SHARE = 0.85;
    private static final int STRETCHES = 5;

    /**
     * A system that chance keeps pushing off course, such as a noisy cycle, cannot be followed by any free run, and the
     * best free run is then a flat line. Where it is poor, fits that keep these pulls are tried as well.
     */
    private static final List<Double> KEPT_PULLS = List.of(0.3, 0.7);

    private final FitProblem problem;
    private final SplittableRandom random;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;
    private final List<Stretch> stretches;

    private DefaultMethod(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        this.problem = problem;
        this.workers = workers;
        this.feed = feed;
        random = new SplittableRandom(seed);
        this.best = best;
        stretches = Stretch.split(problem, STRETCHES);
    }

    public static Ensemble fit(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        DefaultMethod method = new DefaultMethod(problem, seed, workers, feed, best);
        Constants still = Starts.still(problem);
        best.offer(still, 1);
        try {
            Ensemble ensemble = Outlooks.spreadOver(method.fitParts(still));
            best.offer(ensemble.lead(), ensemble.substeps());
            return ensemble;
        } catch (Stopped stopped) {
            return best.get().orElseThrow(DefaultMethod::nothingRuns);
        }
    }

    private static InputException nothingRuns() {
        return new InputException(
                "No choice of functions let this graph run through the data. Look for a loop in which every influence reinforces, and give its parameters ranges.");
    }

    private Ensemble fitParts(Constants still) {
        List<Part> parts = Part.split(problem);
        Constants start = sketch(parts, still);
        List<Ensemble.Trial> untried = stretches.stream()
                .map(stretch -> new Ensemble.Trial(start, stretch))
                .toList();
        Ensemble whole = new Ensemble(List.of(start), untried, 1, 0, List.of());
        for (Part part : parts) {
            Constants lead = whole.lead();
            double share =
                    PROGRESS_SHARE * (part.linkCount() + 1) / (problem.links().size() + parts.size());
            whole = joined(whole, part, fitPart(part.problem(lead, whole.substeps()), fitterFor(part, lead), share));
        }
        return whole;
    }

    private Constants sketch(List<Part> parts, Constants still) {
        feed.begin("Sketching a first fit");
        Constants sketched = still;
        for (Part part : parts) {
            Constants rest = sketched;
            sketched = FirstFit.of(part.problem(rest, 1), fitterFor(part, rest), workers)
                    .map(own -> part.putInto(rest, own))
                    .orElse(rest);
        }
        best.offer(sketched, 1);
        return sketched;
    }

    private Fitter fitterFor(Part part, Constants rest) {
        return new Fitter(
                workers, (constants, substeps) -> best.offerIfDue(() -> part.putInto(rest, constants), substeps));
    }

    private Ensemble fitPart(FitProblem own, Fitter fitter, double share) {
        Optional<Ensemble> free = new Search(own, stretches, workers, fitter, (activity, done) -> {
                    feed.begin(activity);
                    feed.advance(share * done);
                })
                .run(0, random);
        boolean hasPulledStock =
                Arrays.stream(own.outputNodes()).anyMatch(node -> own.network().stockAt(node) >= 0);
        if (free.isPresent() && (!hasPulledStock || runsFreely(own, free.get()))) {
            return free.get();
        }
        feed.begin("Following the measurements more closely");
        Search pulled = new Search(own, stretches, workers, fitter, (activity, done) -> feed.advance(0));
        record Tried(Ensemble ensemble, double error) {}
        return Stream.concat(free.stream(), KEPT_PULLS.stream().flatMap(pull -> pulled.run(pull, random).stream()))
                .map(ensemble -> new Tried(ensemble, ForecastErrors.ofTrials(own, ensemble, workers)))
                .toList()
                .stream()
                .min(Comparator.comparingDouble(Tried::error))
                .orElseThrow(DefaultMethod::nothingRuns)
                .ensemble();
    }

    private static boolean runsFreely(FitProblem own, Ensemble ensemble) {
        return own.isFollowedBy(own.freeRun(ensemble.lead(), ensemble.substeps()));
    }

    private static Ensemble joined(Ensemble whole, Part part, Ensemble own) {
        List<Constants> members = IntStream.range(
                        0, Math.max(whole.members().size(), own.members().size()))
                .mapToObj(index -> part.putInto(
                        whole.members().get(index % whole.members().size()),
                        own.members().get(index % own.members().size())))
                .toList();
        List<Ensemble.Trial> trials = IntStream.range(0, whole.trials().size())
                .mapToObj(index -> new Ensemble.Trial(
                        part.putInto(
                                whole.trials().get(index).constants(),
                                own.trials().get(index).constants()),
                        own.trials().get(index).heldBack()))
                .toList();
        List<String> notes =
                Stream.concat(whole.notes().stream(), own.notes().stream()).toList();
        return new Ensemble(
                members,
                trials,
                Math.max(whole.substeps(), own.substeps()),
                whole.effectiveConstants() + own.effectiveConstants(),
                notes);
    }
}
