package org.nmpcgraph.benchmark;

import java.util.List;
import java.util.Locale;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.Planted;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.series.Table;

/**
 * Measures how often a draft takes nothing from noise and finds what was planted, and how its time grows. The system
 * property {@code seeds} sets how many records each kind gets (default 10).
 */
public final class DraftBenchmark {
    private static final int ROWS = 400;

    private DraftBenchmark() {}

    public static void main(String[] args) {
        Tally tally = new Tally();
        for (int seed = 1; seed <= Integer.getInteger("seeds", 10); seed++) {
            for (Planted planted : Planted.values()) {
                Improvement draft = draft(planted.table(100L * planted.ordinal() + seed, ROWS));
                List<String> drivers = Planted.driversOf(draft.graph());
                boolean onlyTrue = drivers.stream().allMatch(Planted.TRUE_CAUSE::equals);
                tally.add("finds what was planted", planted, planted.isFoundIn(draft.graph()));
                tally.add("takes no other driver", planted, onlyTrue);
                tally.add("changes", planted, draft.changes().size());
                if (!onlyTrue || !planted.isFoundIn(draft.graph())) {
                    System.err.println(planted + " " + seed + ": "
                            + draft.changes().stream().map(Change::sentence).toList());
                }
            }
        }
        tally.print();
        for (int[] size : new int[][] {{ROWS, 5}, {ROWS, 50}, {5 * ROWS, 5}, {5 * ROWS, 50}, {50 * ROWS, 5}}) {
            Table table = Planted.HIDDEN_STORE.table(1, size[0], size[1] - 1);
            long began = System.nanoTime();
            draft(table);
            System.out.printf(
                    Locale.ROOT,
                    "%6d rows, %2d columns: %.2f s%n",
                    size[0],
                    size[1],
                    (System.nanoTime() - began) / 1e9);
        }
    }

    private static Improvement draft(Table table) {
        return Improver.draft(table, List.of(Planted.OUTPUT), CalibrationOptions.defaults(), SearchListener.QUIET);
    }
}
