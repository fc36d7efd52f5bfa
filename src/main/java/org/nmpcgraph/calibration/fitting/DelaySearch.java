package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Stopped;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Chooses the learned delays ahead of the search proper, one link after another, by comparing quick fits: first on a
 * coarse ladder of delays, and then on ever finer steps around the best. It sees none of the rows that are held back.
 */
public final class DelaySearch {
    /** In usual steps. Nor may a delay exceed a quarter of the rows, the first of which it fills with a guess. */
    private static final int LONGEST = 200;

    private static final double LADDER_RATIO = 1.6;
    private static final double FINEST_STEP = 0.25;

    /** The fall in deviance that one more constant seldom gives by chance. */
    private static final double CHANCE_GAIN = 4;

    private record Trial(Map<String, Double> delays, Fit fit) {}

    private final History history;
    private final FitProblem undelayed;
    private final Workers workers;
    private final Fitter fitter;
    private final FitSettings settings;
    private final int longest;

    private DelaySearch(History history, Workers workers) {
        this.history = history;
        this.workers = workers;
        undelayed = problemWith(Map.of());
        fitter = new Fitter(workers::checkpoint);
        Graph graph = history.graph();
        // Two straight lines make no valley, and would leave its delay unseen.
        boolean bends = graph.couplings().stream()
                .anyMatch(link -> !link.straight() && LinkPatterns.isValley(graph, link.id()));
        settings = FitSettings.of(
                        Guidance.PULLED, bends ? FitSettings.Flexibility.COARSE : FitSettings.Flexibility.STRAIGHT)
                .keepingPriors();
        longest = (int) Math.min(LONGEST, undelayed.duration() / 4);
    }

    /** The history with every learned delay chosen. After a Stop, those that were not reached are 0. */
    public static History settle(History history, Workers workers, ProgressFeed feed) {
        Map<String, Double> delays = new LinkedHashMap<>();
        List<List<Coupling>> links = new ArrayList<>();
        for (Coupling coupling : history.graph().couplings()) {
            if (coupling.delay() instanceof Delay.Learned && !delays.containsKey(coupling.id())) {
                links.add(LinkPatterns.arms(history.graph(), coupling.id()));
                delays = with(delays, links.get(links.size() - 1), 0);
            }
        }
        if (links.isEmpty()) {
            return history;
        }
        feed.begin("Learning delays");
        DelaySearch search = new DelaySearch(history, workers);
        try {
            // What one link leaves unexplained may hide another's delay, so with several each gets a second turn.
            for (int turn = 0; turn < 2 * links.size() - 1; turn++) {
                delays = search.chosen(delays, links.get(turn % links.size()));
            }
        } catch (Stopped stopped) {
            return history.withLearnedDelays(delays);
        }
        return history.withLearnedDelays(delays);
    }

    private FitProblem problemWith(Map<String, Double> delays) {
        FitProblem whole = history.withLearnedDelays(delays).plainProblem();
        return whole.without(whole.heldBack(1).stream().flatMap(List::stream).toList())
                .firstMeasuredRows(Race.ROWS);
    }

    private Map<String, Double> chosen(Map<String, Double> delays, List<Coupling> link) {
        String id = link.get(0).id();
        List<Fit> starts = Starts.draw(undelayed, 4, new SplittableRandom(0)).subList(0, 2).stream()
                .map(start -> Fit.untried(start, new Resolution(undelayed).firstSubsteps()))
                .toList();
        List<Trial> coarse = workers.map(ladder(link.get(0)), rows -> fitted(with(delays, link, rows), starts));
        Trial best = bestOf(coarse);
        if (best.fit().failed()) {
            return delays;
        }
        double independent = independentMeasurements(best);
        double step = Math.max(1, Integer.highestOneBit((int) (rowsOf(best, id) * (LADDER_RATIO - 1) / 2)));
        for (; step >= FINEST_STEP; step /= 2) {
            double rows = rowsOf(best, id);
            List<Fit> start = List.of(best.fit());
            List<Double> near = Stream.of(rows, rows - step, rows + step)
                    .filter(other -> other >= 0 && other <= longest)
                    .toList();
            List<Trial> trials = workers.map(near, other -> fitted(with(delays, link, other), start));
            best = step >= 1 || gain(trials.get(0), bestOf(trials), independent) > CHANCE_GAIN
                    ? bestOf(trials)
                    : trials.get(0);
        }
        // The best of many delays finds something in any noise, so it has to beat no delay by more than that.
        Trial none = fitted(with(delays, link, 0), List.of(coarse.get(0).fit(), best.fit()));
        double needed = CHANCE_GAIN + 2 * Math.log(Math.max(1, rowsOf(best, id)) * coarse.size());
        return gain(none, best, independent) > needed ? best.delays() : none.delays();
    }

    /** From 0 up. A driver that jumps from row to row fits at one delay only, which the ladder alone would step over. */
    private List<Double> ladder(Coupling link) {
        IntStream rungs =
                IntStream.iterate(0, rows -> rows <= longest, rows -> Math.max(rows + 1, (int) (rows * LADDER_RATIO)));
        return IntStream.concat(rungs, CrossCorrelation.lagsOf(undelayed, link, longest))
                .distinct()
                .sorted()
                .asDoubleStream()
                .boxed()
                .toList();
    }

    private Trial fitted(Map<String, Double> delays, List<Fit> from) {
        FitProblem problem = problemWith(delays);
        return new Trial(
                delays,
                Fit.bestOf(from.stream()
                        .map(start -> fitter.fit(problem, start, settings))
                        .toList()));
    }

    private static Trial bestOf(List<Trial> trials) {
        return Collections.min(
                trials, Comparator.comparingDouble(trial -> trial.fit().score()));
    }

    private double independentMeasurements(Trial trial) {
        return fitter.run(problemWith(trial.delays()), trial.fit(), settings.guidance()).stream()
                .flatMap(run -> IntStream.range(0, run.updates().length).mapToObj(run::scoresOf))
                .mapToDouble(scores -> Errors.count(scores) / Errors.persistence(scores))
                .sum();
    }

    private static double gain(Trial from, Trial to, double independent) {
        return 2 * independent * Math.log(from.fit().score() / to.fit().score());
    }

    private static double rowsOf(Trial trial, String id) {
        return trial.delays().getOrDefault(id, 0.0);
    }

    private static Map<String, Double> with(Map<String, Double> delays, List<Coupling> link, double rows) {
        Map<String, Double> changed = new LinkedHashMap<>(delays);
        link.forEach(arm -> changed.put(arm.id(), rows));
        return changed;
    }
}
