package org.nmpcgraph.series.read.header;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;

/**
 * The lines above a table that hold values and would pass for data: a station's number and position, or the first and
 * last year of the record.
 */
final class Preamble {
    private static final int MOST_ROWS = 60;

    /** As many rows like the table's own may stand above a header that names the time. */
    private static final int MOST_ROWS_LIKE_DATA = 2;

    private Preamble() {}

    /** The row after the last such line; 0 if there is none. */
    static int end(CellGrid grid) {
        int[] valued = IntStream.range(0, Math.min(grid.rowCount(), MOST_ROWS))
                .filter(row -> holdsValues(grid, row))
                .toArray();
        for (int at = valued.length - 1; at > 0; at--) {
            int[] above = Arrays.copyOf(valued, at);
            int from = valued[at - 1] + 1;
            if (IntStream.range(from, valued[at]).anyMatch(row -> isHeaderBelow(grid, row, above))) {
                return from;
            }
        }
        return valued.length > 2 && isRangeOfYears(grid, valued[0], valued[1]) ? valued[0] + 1 : 0;
    }

    private static boolean isHeaderBelow(CellGrid grid, int header, int[] above) {
        List<String> names = filled(grid, header);
        boolean isRepeat =
                IntStream.range(0, header).anyMatch(row -> filled(grid, row).equals(names));
        if (names.size() < 2
                || isRepeat
                || CellKind.opensComment(grid.cell(header, 0))
                || names.stream().anyMatch(name -> CellKind.of(name) != CellKind.TEXT)) {
            return false;
        }
        TableBody body = new TableBody(grid, header + 1);
        int[] taken = Arrays.stream(above).filter(body::isData).toArray();
        boolean namesTime = TimeWord.isAnyIn(grid.cell(header, body.keyColumn()));
        // Below rows with dates, only another table of dates can be the real one.
        if (!body.keyIsDate()
                && Arrays.stream(above)
                                .filter(row -> CellKind.of(grid.cell(row, 0)) == CellKind.DATE)
                                .count()
                        > 1) {
            return false;
        }
        long alike = Arrays.stream(taken)
                .filter(row -> resembles(grid, row, body.modelRow(), body.keyColumn()))
                .count();
        return taken.length > 0
                && body.spansColumns(header)
                && (alike == 0 || (namesTime && alike <= MOST_ROWS_LIKE_DATA && !body.keyIsDate()))
                && body.rows().length > taken.length;
    }

    private static boolean resembles(CellGrid grid, int row, int model, int keyColumn) {
        boolean sameKey = CellKind.of(grid.cell(row, keyColumn)) == CellKind.of(grid.cell(model, keyColumn));
        return sameKey
                && (CellKind.of(grid.cell(row, keyColumn)) == CellKind.DATE
                        || filled(grid, row).size() == filled(grid, model).size());
    }

    private static boolean isRangeOfYears(CellGrid grid, int row, int next) {
        List<String> cells = filled(grid, row);
        return cells.size() == 2
                && cells.stream().allMatch(YearLabels::isYear)
                && filled(grid, next).size() > 4
                && cells.get(0).equals(filled(grid, next).get(0));
    }

    private static boolean holdsValues(CellGrid grid, int row) {
        return !CellKind.opensComment(grid.cell(row, 0))
                && grid.row(row).stream().anyMatch(cell -> CellKind.of(cell).isValue());
    }

    private static List<String> filled(CellGrid grid, int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
