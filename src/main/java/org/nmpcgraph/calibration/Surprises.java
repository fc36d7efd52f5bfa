package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.series.spelling.Counts;

/** Names the measurements that lie in the heavy tails, since they may be wrong entries, or a change in the system. */
record Surprises(History history, int output, double[] scores, double[] errors) {
    /** A jump lasts if the errors of so many rows on each side of it differ by half its size. */
    private static final int SIDE = 8;

    /** Takes the filter's innovations, and the errors of a free run. */
    static List<String> inWords(History history, int output, FilteredRun run, double[] errors) {
        return new Surprises(history, output, run.scoresOf(output), errors).inWords();
    }

    private List<String> inWords() {
        double limit = HeavyTails.LIMIT * Math.max(1, HeavyTails.deviationOf(scores));
        // The filter takes a few rows to get over a surprise.
        List<Integer> rows = IntStream.range(1, scores.length)
                .filter(row -> Math.abs(scores[row]) > 1.5 * limit && !(Math.abs(scores[row - 1]) > limit))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(scores[row])))
                .toList();
        Map<Boolean, List<Integer>> byLasting = rows.stream().collect(Collectors.partitioningBy(this::lasts));
        List<Integer> passing = byLasting.getOrDefault(false, List.of());
        String name = Labels.inText(history.outputs().get(output));
        return Stream.concat(
                        byLasting.getOrDefault(true, List.of()).stream()
                                .limit(1)
                                .map(row -> name
                                        + (scores[row] > 0 ? " jumps up" : " drops") + " at " + history.labelOf(row)
                                        + ", and stays there. If you know the cause, add it as a driver."),
                        passing.stream()
                                .limit(1)
                                .map(row -> name + " has " + Counts.of(passing.size(), "value")
                                        + " far from what the model expects, the furthest at " + history.labelOf(row)
                                        + ". Such values count for little; check them for wrong entries."))
                .toList();
    }

    private boolean lasts(int row) {
        double before = Errors.median(Arrays.copyOfRange(errors, Math.max(0, row - SIDE), row));
        double after = Errors.median(Arrays.copyOfRange(errors, row + 1, Math.min(errors.length, row + 1 + SIDE)));
        return (after - before) / (errors[row] - before) > 0.5;
    }
}
