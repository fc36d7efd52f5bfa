package org.nmpcgraph.series.read.header;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.spelling.PeriodLength;
import org.nmpcgraph.series.spelling.WrittenTime;

/** A table below the first: after a break, it has other names or other periods, such as years below months. */
final class SecondTable {
    private static final int MOST_HEADER_ROWS = 60;

    private final CellGrid grid;
    private final TableBody body;
    private final int firstRow;

    private SecondTable(CellGrid grid, TableBody body) {
        this.grid = grid;
        this.body = body;
        firstRow = body.firstRow();
    }

    /** The row after the first table's last; empty if the body, which reaches to the end of the file, is one table. */
    static OptionalInt start(CellGrid grid, TableBody body) {
        return new SecondTable(grid, body).start();
    }

    private OptionalInt start() {
        int previous = firstRow;
        for (int row = firstRow + 1; row < grid.rowCount(); row++) {
            if (body.beginsWithDigit(row)
                    && !grid.cell(row, body.keyColumn() + 1).isEmpty()) {
                if (row > previous + 1 && body.isData(row) && areParted(previous, row)) {
                    return OptionalInt.of(previous + 1);
                }
                previous = row;
            } else if (row == previous + 1 && body.beginsWithDigit(row)) {
                previous = row;
            }
        }
        return OptionalInt.empty();
    }

    private boolean areParted(int above, int below) {
        List<Integer> headers = IntStream.range(above + 1, below)
                .filter(this::holdsNames)
                .boxed()
                .toList();
        boolean hasBreak =
                !headers.isEmpty() || IntStream.range(above + 1, below).anyMatch(grid::isBlank);
        return (hasBreak && differInPeriod(keyOf(above), keyOf(below)))
                || headers.stream().anyMatch(this::hasOtherNames);
    }

    private boolean holdsNames(int row) {
        return body.spansColumns(row)
                && !CellKind.opensComment(grid.cell(row, 0))
                && grid.row(row).stream().map(CellKind::of).noneMatch(CellKind::isValue);
    }

    /** The title of a page does not name the time, and its header repeats the first. */
    private boolean hasOtherNames(int header) {
        return TimeWord.isAny(keyOf(header))
                && IntStream.range(Math.max(0, firstRow - MOST_HEADER_ROWS), firstRow)
                        .noneMatch(row -> grid.row(row).equals(grid.row(header)));
    }

    /** Periods that each cell spells out may share a table, whose reader lets the user choose among them. */
    private static boolean differInPeriod(String above, String below) {
        String first = periodOf(above);
        String second = periodOf(below);
        return first != null
                && second != null
                && !first.equals(second)
                && (PeriodLength.of(above) == null || PeriodLength.of(below) == null);
    }

    private static @Nullable String periodOf(String key) {
        PeriodLength length = PeriodLength.of(key);
        if (length != null) {
            return length.word();
        }
        if (!WrittenTime.isDate(key)) {
            return null;
        }
        return key.matches("\\d{6}") ? PeriodLength.MONTH.word() : "day";
    }

    private String keyOf(int row) {
        return grid.cell(row, body.keyColumn());
    }
}
