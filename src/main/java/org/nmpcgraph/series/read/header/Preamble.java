package org.nmpcgraph.series.read.header;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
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

    /** More rows that begin like the table's own are a table themselves, and must not be skipped. */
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
        try {
            return holdsNewNames(grid, header)
                    && beginsAnotherTable(grid, header, above, new TableBody(grid, header + 1));
        } catch (InputException onlyTotalsFollow) {
            return false;
        }
    }

    private static boolean holdsNewNames(CellGrid grid, int row) {
        List<String> names = filled(grid, row);
        return names.size() > 1
                && !CellKind.opensComment(grid.cell(row, 0))
                && names.stream().allMatch(name -> CellKind.of(name) == CellKind.TEXT)
                && IntStream.range(0, row)
                        .noneMatch(earlier -> filled(grid, earlier).equals(names));
    }

    /** Whether the rows above would be taken for data, although they are few and unlike those below. */
    private static boolean beginsAnotherTable(CellGrid grid, int header, int[] above, TableBody body) {
        IntFunction<CellKind> keyOf = row -> CellKind.of(grid.cell(row, body.keyColumn()));
        CellKind key = keyOf.apply(body.modelRow());
        long mistaken = Arrays.stream(above).filter(body::isData).count();
        int[] keyed = Arrays.stream(above)
                .filter(row -> keyOf.apply(row) == CellKind.DATE || (keyOf.apply(row) == key && body.isData(row)))
                .toArray();
        int width = filled(grid, body.modelRow()).size();
        boolean alike = Arrays.stream(keyed).anyMatch(row -> filled(grid, row).size() == width);
        boolean namesTime = TimeWord.isAnyIn(grid.cell(header, body.keyColumn()));
        return mistaken > 0
                && keyed.length <= MOST_ROWS_LIKE_DATA
                && body.spansColumns(header)
                && (!alike || (namesTime && key != CellKind.DATE))
                && body.rows().length + (namesTime ? 1 : 0) > mistaken;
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
