package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
        List<Integer> passing = rows.stream().filter(row -> !lasts(row)).toList();
        String name = Labels.inText(history.outputs().get(output));
        List<String> words = new ArrayList<>();
        rows.stream()
                .filter(this::lasts)
                .findFirst()
                .ifPresent(row -> words.add(name + (scores[row] > 0 ? " jumps up at " : " drops at ")
                        + history.labelOf(row) + ", and stays there. If you know the cause, add it as a driver."));
        if (!passing.isEmpty()) {
            words.add(name + " has " + Counts.of(passing.size(), "value")
                    + " far from what the model expects, the furthest at " + history.labelOf(passing.get(0))
                    + ". Such values count for little; check them for wrong entries.");
        }
        return words;
    }

    private boolean lasts(int row) {
        double before = Errors.median(Arrays.copyOfRange(errors, Math.max(0, row - SIDE), row));
        double after = Errors.median(Arrays.copyOfRange(errors, row + 1, Math.min(errors.length, row + 1 + SIDE)));
        return (after - before) / (errors[row] - before) > 0.5;
    }
}
