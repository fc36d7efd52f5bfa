package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * Chooses the learned delays ahead of the search proper, one link after another, by comparing quick fits: first on a
 * coarse ladder of delays, and then on ever finer steps around the best. It sees none of the rows that are held back.
 */
public final class DelaySearch {
    /** In usual steps. Nor may a delay exceed a quarter of the rows, the first of which it fills with a guess. */
    private static final int LONGEST = 200;

    private static final double LADDER_RATIO = 1.6;

    private record Trial(double rows, FitProblem problem, Fit fit) {}

    private final History history;
    private final Workers workers;
    private final Fitter fitter;

    /** By coupling id. The two sides of a valley wait alike. */
    private final Map<String, Double> delays = new LinkedHashMap<>();

    private DelaySearch(History history, Workers workers) {
        this.history = history;
        this.workers = workers;
        fitter = new Fitter(workers::checkpoint);
    }

    /** The history with every learned delay chosen. After a Stop, those that were not reached are 0. */
    public static History settle(History history, Workers workers, ProgressFeed feed) {
        DelaySearch search = new DelaySearch(history, workers);
        List<List<Coupling>> links = new ArrayList<>();
        for (Coupling link : history.graph().couplings()) {
            if (link.delay() instanceof Delay.Learned && !search.delays.containsKey(link.id())) {
                links.add(LinkPatterns.arms(history.graph(), link.id()));
                links.get(links.size() - 1).forEach(arm -> search.delays.put(arm.id(), 0.0));
            }
        }
        // What one link leaves unexplained may hide another's delay, so with several each gets a second turn.
        for (int turn = 0; turn < 2 * links.size() - 1; turn++) {
            feed.begin("Learning delays");
            List<Coupling> arms = links.get(turn % links.size());
            workers.unlessStopped(() -> search.chosen(arms))
                    .ifPresent(rows -> arms.forEach(arm -> search.delays.put(arm.id(), rows)));
        }
        return history.withLearnedDelays(search.delays);
    }

    private double chosen(List<Coupling> arms) {
        FitProblem undelayed = problemWith(arms, 0);
        int longest = (int) Math.min(LONGEST, undelayed.duration() / 4);
        List<Fit> starts = Starts.draw(undelayed, 4, new SplittableRandom(0)).subList(0, 2);
        List<Trial> coarse = tried(arms, ladder(undelayed, arms.get(0), longest), starts);
        Trial best = bestOf(coarse);
        for (double step = Math.max(1, Integer.highestOneBit((int) (best.rows * (LADDER_RATIO - 1) / 2)));
                step >= 0.25;
                step /= 2) {
            DoubleStream near = DoubleStream.of(best.rows, best.rows - step, best.rows + step);
            List<Trial> trials = tried(arms, near.filter(rows -> rows >= 0 && rows <= longest), List.of(best.fit));
            best = step >= 1 || gain(trials.get(0), bestOf(trials)) > Thresholds.LUCK ? bestOf(trials) : trials.get(0);
        }
        // The best of many delays finds something in any noise, so it has to beat no delay by more than that.
        Trial none = tried(arms, DoubleStream.of(0), List.of(coarse.get(0).fit, best.fit))
                .get(0);
        return gain(none, best) > Thresholds.luckAmong(Math.max(1, best.rows) * coarse.size()) ? best.rows : 0;
    }

    /**
     * From 0 up. A driver that jumps from row to row fits at one delay only, which the rungs alone would step over. So
     * its clearest lags join them, each with the lag before, since a stock shows a change only in the row after.
     */
    private static DoubleStream ladder(FitProblem problem, Coupling link, int longest) {
        double[] driver = problem.scoresOf(link.sources().get(0));
        IntStream rungs =
                IntStream.iterate(0, rows -> rows <= longest, rows -> Math.max(rows + 1, (int) (rows * LADDER_RATIO)));
        IntStream lags = Arrays.stream(problem.measured())
                .map(output -> new CauseScreen(output, CauseScreen.pastOf(output)))
                .flatMap(screen -> Stream.of(driver, CauseScreen.distancesOf(driver))
                        .map(own -> screen.monotoneLeadOf(own, longest)))
                .flatMapToInt(lead -> IntStream.of(Math.max(0, lead.lag() - 1), lead.lag()));
        return IntStream.concat(rungs, lags).distinct().sorted().asDoubleStream();
    }

    private FitProblem problemWith(List<Coupling> arms, double rows) {
        Map<String, Double> tried = new LinkedHashMap<>(delays);
        arms.forEach(arm -> tried.put(arm.id(), rows));
        FitProblem whole = history.withLearnedDelays(tried).plainProblem();
        return whole.without(whole.heldBack(1).stream().flatMap(List::stream).toList())
                .shortened();
    }

    private List<Trial> tried(List<Coupling> arms, DoubleStream choices, List<Fit> starts) {
        // Two straight lines make no valley, and would leave its delay unseen.
        FitSettings settings = arms.size() > 1 ? FitSettings.ROUGH.guided(Guidance.PULLED) : FitSettings.CAUTIOUS;
        return workers.map(choices.boxed().toList(), rows -> {
            FitProblem problem = problemWith(arms, rows);
            return new Trial(rows, problem, Fit.bestOf(workers.map(starts, own -> fitter.fit(problem, own, settings))));
        });
    }

    private static Trial bestOf(List<Trial> trials) {
        return Collections.min(trials, Comparator.comparingDouble(trial -> trial.fit.score()));
    }

    /** In deviance, counting only independent measurements. */
    private double gain(Trial from, Trial to) {
        double independent = fitter.run(to.problem, to.fit, Guidance.PULLED).stream()
                .flatMap(run -> IntStream.range(0, run.updates().length).mapToObj(run::scoresOf))
                .mapToDouble(scores -> Errors.count(scores) / Errors.persistence(scores))
                .sum();
        return 2 * independent * Math.log(from.fit.score() / to.fit.score());
    }
}
