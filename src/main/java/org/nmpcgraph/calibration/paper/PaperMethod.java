package org.nmpcgraph.calibration.paper;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Stopped;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.fitting.Resolution;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.calibration.scoring.Weighted;
import org.nmpcgraph.model.simulation.Constants;

/**
 * Runs the paper's algorithm from several random starts with the end of the history held back, which gives the trial
 * that bands and verdict need, and then goes on from the best of them with the whole history.
 */
public final class PaperMethod {
    private static final int STARTS = 4;
    private static final int FINALISTS = 2;
    private static final int CYCLES = 150;
    private static final double PROGRESS_OF_RUN = 0.85 / (STARTS + FINALISTS);

    private record Start(Constants constants, SplittableRandom random) {}

    private final RollingOrigins origins;
    private final FitProblem problem;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;
    private final SplittableRandom random;
    private final int substeps;

    /** Stands in for a fit that diverges. */
    private final Constants still;

    /** Takes origins with one fold at most. */
    public PaperMethod(RollingOrigins origins, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
        this.origins = origins;
        problem = best.problem();
        this.workers = workers;
        this.feed = feed;
        this.best = best;
        random = new SplittableRandom(seed);
        substeps = new Resolution(problem).firstSubsteps();
        still = Starts.still(problem);
    }

    /** Throws {@link Stopped} if the user or the time limit says so. */
    public Ensemble fit() {
        best.offer(still, substeps);
        FitProblem earlier = problem.without(origins.first().unseen());
        feed.begin("Regressing and annealing from random starts");
        // Step 2. Every other start is flatter, for graphs whose latent loops run away from a steep one.
        List<Constants> tried = runAll(
                earlier,
                Starts.draw(problem, STARTS / 2, random).stream()
                        .flatMap(start -> Stream.of(start, Starts.weakened(start))));
        feed.begin("Regressing and annealing on the whole history");
        Constants winner = runAll(problem, tried.stream().limit(FINALISTS)).get(0);
        Fit first = withNoise(earlier, tried.get(0));
        Scorecard card = new Scorecard(
                origins.history(),
                Hindcast.allOf(problem, first, origins.first().spans()));
        Candidate only = new Candidate(Specification.PURE, problem, first, withNoise(problem, winner), card);
        List<Candidate> nulls = workers.map(
                NullModel.specificationsFor(origins.history()),
                specification -> NullModel.tried(specification, List.of(), origins, new Fitter(workers::checkpoint)));
        return new Ensemble(
                origins, Weighted.of(List.of(only)), card, Weighted.of(nulls).card(), List.of());
    }

    private Fit withNoise(FitProblem seen, Constants constants) {
        return NoiseFit.learn(seen, Fit.untried(constants, substeps), false);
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
        return cycles.run(
                start.constants(),
                CYCLES,
                fit -> best.offer(fit.constants(), substeps),
                share -> feed.advance(share * PROGRESS_OF_RUN));
    }
}
