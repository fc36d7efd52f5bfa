package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.Stretch;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Which rows are forecast from where. Every contender follows the same plan.
 *
 * @param end the row after the last measurement
 */
record Plan(List<Round> rounds, int horizon, int end) {

    private static final int FEWEST_ROWS = 10;

    /** A forecast costs far less than a calibration, and errors at short horizons need many origins. */
    private static final int ORIGINS_PER_ROUND = 6;

    /** Ascending origins that share one calibration, on the rows up to the first of them. */
    record Round(List<Integer> origins) {
        int lastSeenRow() {
            return origins.get(0);
        }
    }

    /** Spreads the origins evenly over the latest measured rows of the targets. */
    static Plan of(List<Target> targets, BacktestOptions options) {
        int[] rows = IntStream.range(0, targets.get(0).measured().length)
                .filter(row -> targets.stream().anyMatch(target -> !Double.isNaN(target.measured()[row])))
                .toArray();
        if (rows.length < FEWEST_ROWS) {
            throw new InputException("There are too few measurements to hold some back: "
                    + Counts.of(rows.length, "row") + ", where at least " + FEWEST_ROWS + " are needed.");
        }
        List<Round> rounds = new ArrayList<>();
        int longest = 0;
        for (Stretch stretch : Stretch.heldBackOf(rows, options.calibrations())) {
            int from = Arrays.binarySearch(rows, stretch.from()) - 1;
            int to = Arrays.binarySearch(rows, stretch.to() - 1);
            rounds.add(new Round(IntStream.range(0, ORIGINS_PER_ROUND)
                    .mapToObj(index -> rows[from + (to - from) * index / ORIGINS_PER_ROUND])
                    .distinct()
                    .toList()));
            longest = Math.max(longest, rows[to] - rows[from]);
        }
        int last = rows[rows.length - 1];
        return new Plan(
                rounds,
                Math.min(options.horizon().orElse(longest), last - rounds.get(0).lastSeenRow()),
                last + 1);
    }

    List<Integer> origins() {
        return rounds.stream().flatMap(round -> round.origins().stream()).toList();
    }

    int firstOrigin() {
        return rounds.get(0).lastSeenRow();
    }

    /** The row after the last one that is forecast from the origin. */
    int endFrom(int origin) {
        return Math.min(end, origin + 1 + horizon);
    }
}
