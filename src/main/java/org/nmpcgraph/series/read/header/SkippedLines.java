package org.nmpcgraph.series.read.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/** Tells the user which lines with something on them were not read. */
public final class SkippedLines {
    private static final int MOST_RANGES = 8;

    private SkippedLines() {}

    public static void note(CellGrid grid, IntStream usedRows, ReadingLog log) {
        BitSet used = new BitSet();
        usedRows.forEach(used::set);
        List<String> ranges = new ArrayList<>();
        for (int from = used.nextClearBit(0); from < grid.rowCount(); ) {
            int to = used.nextSetBit(from) < 0 ? grid.rowCount() : used.nextSetBit(from);
            int[] lines = IntStream.range(from, to)
                    .filter(row -> !grid.isBlank(row))
                    .map(grid::line)
                    .toArray();
            if (lines.length > 0) {
                ranges.add(lines[0] + (lines.length > 1 ? " to " + lines[lines.length - 1] : ""));
            }
            from = used.nextClearBit(to);
        }
        if (!ranges.isEmpty()) {
            String shown = String.join(", ", ranges.subList(0, Math.min(ranges.size(), MOST_RANGES)))
                    + (ranges.size() > MOST_RANGES ? " and more" : "");
            boolean one = ranges.size() == 1 && !shown.contains(" ");
            log.notice("Skipped as titles, notes or totals: " + (one ? "line " : "lines ") + shown + ".");
        }
    }
}
