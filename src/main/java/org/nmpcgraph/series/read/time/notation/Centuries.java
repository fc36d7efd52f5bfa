package org.nmpcgraph.series.read.time.notation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** Gives years of two digits their century: from 1950 to 2049, unless that would tear the record in two. */
public final class Centuries {
    /** In place of the year of a row that has none. */
    public static final int NONE = -1;

    private static final int USUAL_START = 1950;

    /** Years further apart than this are not taken for neighbours in one record. */
    private static final int LONGEST_GAP = 10;

    private Centuries() {}

    /** The full years for these, given in the order of the file. Only their last two digits count. */
    public static int[] placed(int[] years, ReadOptions options) {
        Optional<Integer> chosen = options.get(Setting.FIRST_YEAR).map(Integer::valueOf);
        Optional<int[]> run = asOneRun(years);
        if (run.isEmpty()) {
            int start = chosen.orElseGet(() -> startAfterWidestGap(years));
            return changed(years, year -> within(start, year));
        }
        int first = known(run.get()).min().orElse(0);
        int last = known(run.get()).max().orElse(0);
        int shift = chosen.map(start -> within(start, first) - first).orElse(within(USUAL_START, last) - last);
        return changed(run.get(), year -> year + shift);
    }

    /** What to tell the user about years that were placed. */
    public static String notice(int[] placed) {
        return "Years of two digits are read as beginning in "
                + known(placed).min().orElse(USUAL_START) + ". If the century is wrong, give the first year ("
                + Setting.FIRST_YEAR.option() + ").";
    }

    /** Rows in the order of time count on through any number of centuries. */
    private static Optional<int[]> asOneRun(int[] years) {
        int[] run = years.clone();
        int previous = NONE;
        int direction = 0;
        for (int row = 0; row < run.length; row++) {
            if (years[row] != NONE) {
                run[row] = within(previous == NONE ? USUAL_START : previous - 50, years[row]);
                int step = previous == NONE ? 0 : run[row] - previous;
                if (Math.abs(step) > LONGEST_GAP || step * direction < 0 || run[row] < 1000) {
                    return Optional.empty();
                }
                direction = step == 0 ? direction : step;
                previous = run[row];
            }
        }
        return Optional.of(run);
    }

    private static int startAfterWidestGap(int[] years) {
        int[] usual = known(years)
                .map(year -> within(USUAL_START, year))
                .distinct()
                .sorted()
                .toArray();
        int start = USUAL_START;
        int widest = usual[0] + 100 - usual[usual.length - 1];
        boolean torn = widest <= LONGEST_GAP;
        for (int at = 1; torn && at < usual.length; at++) {
            if (usual[at] - usual[at - 1] > widest) {
                widest = usual[at] - usual[at - 1];
                start = usual[at] - 100;
            }
        }
        return start;
    }

    /** The year with the same last digits in the century from {@code start} on. */
    private static int within(int start, int year) {
        return start + Math.floorMod(year - start, 100);
    }

    private static IntStream known(int[] years) {
        return Arrays.stream(years).filter(year -> year != NONE);
    }

    private static int[] changed(int[] years, IntUnaryOperator change) {
        return Arrays.stream(years)
                .map(year -> year == NONE ? NONE : change.applyAsInt(year))
                .toArray();
    }
}
