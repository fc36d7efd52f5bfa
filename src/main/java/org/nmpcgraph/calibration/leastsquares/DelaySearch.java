package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.UsableHistory;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;

/**
 * Chooses the learned delays ahead of the search proper, one link after another, by comparing quick straight fits:
 * first on a coarse ladder of delays, and then on ever finer steps around the best.
 */
public final class DelaySearch {
    /** In usual steps. Nor may a delay exceed a fifth of the record, whose first rows it fills with a guess. */
    private static final int LONGEST = 200;

    private static final int RECORDS_PER_LONGEST = 5;
    private static final double LADDER_RATIO = 1.6;
    private static final double FINEST_STEP = 0.25;
    private static final int STARTS = 2;
    private static final int STEPS = 6;

    /** The fall in chi-square that one more constant seldom gives by chance. */
    private static final double CHANCE_GAIN = 4;

    private record Trial(Map<String, Double> delays, ScoredFit fit) {}

    private final Function<Map<String, Double>, FitProblem> problemWith;
    private final FitProblem undelayed;
    private final Workers workers;
    private final Fitter fitter;
    private final Recipe straight;
    private final List<Constants> starts;
    private final int longest;
    private final boolean bends;

    private DelaySearch(Function<Map<String, Double>, FitProblem> problemWith, boolean bends, Workers workers) {
        this.problemWith = problemWith.andThen(problem -> problem.firstMeasuredRows(Race.EXPLORED_ROWS));
        this.bends = bends;
        this.workers = workers;
        undelayed = this.problemWith.apply(Map.of());
        fitter = new Fitter(workers, (constants, substeps) -> {});
        straight = Effort.of(undelayed).straight().withPull(Race.FIRST_PULL);
        starts = Starts.draw(undelayed, 2 * STARTS, new SplittableRandom(0)).subList(0, STARTS);
        longest = (int) Math.min(LONGEST, undelayed.timeline().time(undelayed.lastMeasuredRow()) / RECORDS_PER_LONGEST);
    }

    /** The history with every learned delay chosen. After a Stop, those that were not reached are 0. */
    public static UsableHistory settle(UsableHistory history, Workers workers, ProgressFeed feed) {
        Graph graph = history.problem().network().structure().graph();
        Map<String, Double> delays = new LinkedHashMap<>();
        List<List<Coupling>> links = new ArrayList<>();
        for (Coupling coupling : graph.couplings()) {
            if (coupling.delay() instanceof Delay.Learned && !delays.containsKey(coupling.id())) {
                links.add(LinkPatterns.arms(graph, coupling.id()));
                delays = with(delays, links.get(links.size() - 1), 0);
            }
        }
        if (links.isEmpty()) {
            return history;
        }
        feed.begin("Learning delays");
        // Two straight lines make no valley, and would leave its delay unseen.
        boolean bends = graph.couplings().stream()
                .anyMatch(coupling -> !coupling.straight() && LinkPatterns.isValley(graph, coupling.id()));
        DelaySearch search =
                new DelaySearch(tried -> history.withLearnedDelays(tried).problem(), bends, workers);
        // What one link leaves unexplained may hide another's delay, so with several each gets a second turn.
        int turns = links.size() == 1 ? 1 : 2 * links.size() - 1;
        try {
            for (int turn = 0; turn < turns; turn++) {
                delays = search.chosen(delays, links.get(turn % links.size()));
            }
        } catch (Stopped stopped) {
            return history.withLearnedDelays(delays);
        }
        return history.withLearnedDelays(delays);
    }

    private Map<String, Double> chosen(Map<String, Double> delays, List<Coupling> link) {
        String id = link.get(0).id();
        List<Trial> coarse = workers.map(ladder(link.get(0)), rows -> fitted(with(delays, link, rows), starts));
        Trial best = Collections.min(
                coarse, Comparator.comparingDouble(trial -> trial.fit().score()));
        if (best.fit().failed()) {
            return delays;
        }
        double records = independentRecords(best);
        double step = Math.max(1, Integer.highestOneBit((int) (rowsOf(best, id) * (LADDER_RATIO - 1) / 2)));
        for (; step >= FINEST_STEP; step /= 2) {
            double rows = rowsOf(best, id);
            List<Constants> start = List.of(best.fit().constants());
            List<Double> near = Stream.of(rows, rows - step, rows + step)
                    .filter(other -> other >= 0 && other <= longest)
                    .toList();
            List<Trial> trials = workers.map(near, other -> fitted(with(delays, link, other), start));
            Trial lead = Collections.min(
                    trials, Comparator.comparingDouble(trial -> trial.fit().score()));
            best = step >= 1 || gain(trials.get(0), lead, records) > CHANCE_GAIN ? lead : trials.get(0);
        }
        // The best of many delays finds something in any noise, so it has to beat no delay by more than that.
        Trial none = fitted(
                with(delays, link, 0),
                List.of(coarse.get(0).fit().constants(), best.fit().constants()));
        return gain(none, best, records) > CHANCE_GAIN + 2 * Math.log(Math.max(1, rowsOf(best, id)) * coarse.size())
                ? best.delays()
                : none.delays();
    }

    /** From 0 up. A driver that jumps from row to row fits at one delay only, which the ladder alone would step over. */
    private List<Double> ladder(Coupling link) {
        IntStream rungs =
                IntStream.iterate(0, rows -> rows <= longest, rows -> Math.max(rows + 1, (int) (rows * LADDER_RATIO)));
        return IntStream.concat(rungs, Echoes.lagsOf(undelayed, link, longest))
                .distinct()
                .sorted()
                .asDoubleStream()
                .boxed()
                .toList();
    }

    private Trial fitted(Map<String, Double> delays, List<Constants> from) {
        FitProblem problem = problemWith.apply(delays);
        Recipe last = bends ? Effort.of(problem).coarse(straight) : straight;
        List<ScoredFit> fits = from.stream()
                .map(start -> fitter.fit(problem, ScoredFit.untried(start), last, STEPS))
                .toList();
        return new Trial(delays, new Population(fits, last).lead());
    }

    private double independentRecords(Trial trial) {
        double persistence = fitter.persistence(
                        problemWith.apply(trial.delays()), trial.fit().constants(), straight)
                .map(Errors::mean)
                .orElse(1.0);
        return undelayed.records() / Math.max(1, persistence);
    }

    private static double gain(Trial from, Trial to, double records) {
        return 2 * records * Math.log(from.fit().score() / to.fit().score());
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
