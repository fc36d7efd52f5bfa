package org.nmpcgraph.calibration.paper;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.BestSoFar;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.NoiseFit;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.simulation.Constants;

/**
 * Runs the paper's algorithm from several random starts with the end of the history held back, which gives the trial
 * that bands and verdict need, and then goes on from the best of them with the whole history.
 */
public final class PaperMethod {
    private static final int STARTS = 4;
    private static final int FINALISTS = 2;
    private static final int CYCLES = 150;
    private static final double PROGRESS_OF_CYCLE = 0.85 / ((STARTS + FINALISTS) * CYCLES);

    private static final double HELD_BACK_SHARE = 0.24;

    /** A history with few rows is likely to have coarse ones, and can afford this many steps in all. */
    private static final int AFFORDABLE_STEPS = 300;

    private static final int MOST_SUBSTEPS = 4;

    private record Start(Constants constants, SplittableRandom random) {}

    private final FitProblem problem;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;
    private final SplittableRandom random;
    private final int substeps;

    /** Stands in for a fit that diverges. */
    private final Constants still;

    private PaperMethod(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        this.problem = problem;
        this.workers = workers;
        this.feed = feed;
        this.best = best;
        random = new SplittableRandom(seed);
        substeps = Math.max(
                1, Math.min(MOST_SUBSTEPS, AFFORDABLE_STEPS / problem.timeline().rows()));
        still = RandomStart.still(problem, random);
    }

    /** Calibrates, or hands over the best fit so far if it is stopped. */
    public static Ensemble fit(FitProblem problem, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        PaperMethod method = new PaperMethod(problem, seed, workers, feed, best);
        best.offer(method.still, method.substeps);
        try {
            return method.search();
        } catch (Stopped stopped) {
            return best.get()
                    .orElseGet(() -> Ensemble.of(problem, method.candidate(problem, method.still), method.substeps));
        }
    }

    private Ensemble search() {
        List<Stretch> heldBack = Stretch.atEndOf(problem, HELD_BACK_SHARE, 1);
        FitProblem earlier =
                heldBack.isEmpty() ? problem : problem.before(heldBack.get(0).from());
        feed.begin("Regressing and annealing from random starts");
        // Each start is flatter than the one before, for graphs whose latent loops run away from a steep one.
        List<Constants> tried = runAll(
                earlier,
                IntStream.rangeClosed(1, STARTS).mapToObj(count -> RandomStart.draw(problem, 1.0 / count, random)));
        feed.begin("Regressing and annealing on the whole history");
        Constants winner = runAll(problem, tried.stream().limit(FINALISTS)).get(0);
        List<Ensemble.Trial> trials = heldBack.stream()
                .map(stretch -> new Ensemble.Trial(List.of(candidate(earlier, tried.get(0))), substeps, stretch))
                .toList();
        return new Ensemble(
                problem, List.of(candidate(problem, winner)), trials, substeps, winner.toVector().length, List.of());
    }

    private Candidate candidate(FitProblem seen, Constants constants) {
        return new Candidate(Candidate.Kind.BENT_FREE, constants, NoiseFit.learn(seen, substeps, constants));
    }

    /** What each start leads to, the best first. */
    private List<Constants> runAll(FitProblem records, Stream<Constants> starts) {
        List<Start> seeded =
                starts.map(constants -> new Start(constants, random.split())).toList();
        return workers.map(seeded, start -> run(records, start)).stream()
                .sorted(Comparator.comparingDouble(PaperFit::meanError))
                .map(fit -> fit.diverges() ? still : fit.constants())
                .toList();
    }

    private PaperFit run(FitProblem records, Start start) {
        Cycles cycles = new Cycles(records, substeps, start.random(), workers::checkpoint);
        Reporter reporter = new Reporter();
        PaperFit fit = cycles.run(start.constants(), CYCLES, reporter);
        feed.advance(PROGRESS_OF_CYCLE * (CYCLES - reporter.cyclesDone));
        return fit;
    }

    /** Moves the progress bar after each cycle of one run, and offers each improvement. */
    private final class Reporter implements Consumer<PaperFit> {
        private double leastError = Double.POSITIVE_INFINITY;
        private int cyclesDone;

        @Override
        public void accept(PaperFit fit) {
            if (fit.meanError() < leastError) {
                leastError = fit.meanError();
                best.offer(fit.constants(), substeps);
            }
            cyclesDone++;
            feed.advance(PROGRESS_OF_CYCLE);
        }
    }
}
