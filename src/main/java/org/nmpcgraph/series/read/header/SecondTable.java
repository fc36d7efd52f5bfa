package org.nmpcgraph.series.read.header;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.spelling.Names;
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
            // A year on a line of its own may head the rows below it.
            if (!body.beginsWithDigit(row)
                    || (row > previous + 1 && namesIn(row).size() < 2)) {
                continue;
            }
            if (row > previous + 1 && body.isData(row) && areParted(previous, row)) {
                return OptionalInt.of(previous + 1);
            }
            previous = row;
        }
        return OptionalInt.empty();
    }

    private boolean areParted(int above, int below) {
        List<Integer> headers = IntStream.range(above + 1, below)
                .filter(this::holdsNames)
                .boxed()
                .toList();
        List<Integer> newHeaders =
                headers.stream().filter(row -> !repeatsFirstHeader(row)).toList();
        // The title of a page does not name the time.
        if (newHeaders.stream().anyMatch(row -> TimeWord.isAny(keyOf(row)))) {
            return true;
        }
        boolean hasBreak =
                !headers.isEmpty() || IntStream.range(above + 1, below).anyMatch(grid::isBlank);
        // Periods that each cell spells out may share a table, whose reader lets the user choose among them.
        boolean stacked =
                newHeaders.isEmpty() && PeriodLength.of(keyOf(above)) != null && PeriodLength.of(keyOf(below)) != null;
        return hasBreak && !stacked && differInPeriod(keyOf(above), keyOf(below));
    }

    private boolean holdsNames(int row) {
        return body.spansColumns(row)
                && !CellKind.opensComment(grid.cell(row, 0))
                && grid.row(row).stream().map(CellKind::of).noneMatch(CellKind::isValue);
    }

    private boolean repeatsFirstHeader(int header) {
        List<String> names = namesIn(header);
        return IntStream.range(Math.max(0, firstRow - MOST_HEADER_ROWS), firstRow)
                .anyMatch(row -> namesIn(row).equals(names));
    }

    private List<String> namesIn(int row) {
        return grid.row(row).stream()
                .filter(cell -> !cell.isEmpty())
                .map(Names::key)
                .toList();
    }

    private static boolean differInPeriod(String above, String below) {
        String first = periodOf(above);
        String second = periodOf(below);
        return first != null && second != null && !first.equals(second);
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
