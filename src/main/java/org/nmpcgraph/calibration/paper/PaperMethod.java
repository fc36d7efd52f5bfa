package org.nmpcgraph.calibration.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.fitting.NoiseFit;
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

/**
 * Runs the paper's algorithm from several random starts with the end of the history held back, which gives the trial
 * that bands and verdict need, and then goes on from the better half of them with the whole history.
 *
 * @param origins with one fold at most
 */
public record PaperMethod(RollingOrigins origins, long seed, Workers workers, ProgressFeed feed, BestSoFar best) {
    private static final int STARTS = 4;
    private static final int CYCLES = 150;

    /** The user or the time limit may stop it. */
    public Ensemble fit() {
        FitProblem problem = best.problem();
        FitProblem earlier = problem.without(origins.first().unseen());
        SplittableRandom random = new SplittableRandom(seed);
        feed.begin("Regressing and annealing from random starts");
        // Step 2. Every other start is flatter, for graphs whose latent loops run away from a steep one.
        Stream<Fit> starts = Starts.draw(problem, STARTS / 2, random).stream()
                .flatMap(start -> Stream.of(start, start.withConstants(Starts.weakened(start.constants()))));
        List<Fit> tried = runAll(earlier, starts, random);
        feed.begin("Regressing and annealing on the whole history");
        Fit winner = runAll(problem, tried.stream().limit(STARTS / 2), random).get(0);
        Fit first = NoiseFit.learn(earlier, tried.get(0), false);
        Scorecard card = new Scorecard(
                origins.history(),
                Hindcast.allOf(problem, first, origins.first().spans()));
        Candidate only =
                new Candidate(Specification.PURE, problem, first, NoiseFit.learn(problem, winner, false), card);
        Scorecard ofNull = NullModel.tried(List.of(), origins, workers).card();
        return new Ensemble(origins, Weighted.of(List.of(only)), card, ofNull, List.of());
    }

    /** What each start leads to, the best first. Still functions stand in for those that diverge. */
    private List<Fit> runAll(FitProblem problem, Stream<Fit> starts, SplittableRandom random) {
        Fit still = Starts.still(problem);
        Consumer<PaperFit> watcher = fit -> best.offer(still.withConstants(fit.constants()));
        DoubleConsumer progress = share -> feed.advance(share * 0.85 / (1.5 * STARTS));
        List<PaperFit> fits = workers.map(
                starts.map(start -> Map.entry(start, random.split())).toList(),
                seeded -> new Cycles(problem, still.substeps(), seeded.getValue(), workers::checkpoint)
                        .run(seeded.getKey().constants(), CYCLES, watcher, progress));
        return fits.stream()
                .sorted(Comparator.comparingDouble(PaperFit::meanError))
                .map(fit -> fit.diverges() ? still : Fit.untried(fit.constants(), still.substeps()))
                .toList();
    }
}
