package org.nmpcgraph.series.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.header.SkippedLines;
import org.nmpcgraph.series.read.header.TableBody;
import org.nmpcgraph.series.read.header.TableHeader;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;

/** The usual table: a header, then a row for each time. */
public final class ColumnLayout {
    private final CellGrid grid;
    private final ReadingLog log;
    private final int[] rows;
    private final TableHeader header;

    private ColumnLayout(CellGrid grid, ReadingLog log) {
        this.grid = grid;
        this.log = log;
        Optional<Integer> namesRow = chosenHeaderRow(grid, log);
        TableBody body = TableBody.of(grid, namesRow, log);
        rows = body.rows();
        TableHeader found = namesRow.map(row -> row < 0 ? TableHeader.NONE : TableHeader.at(grid, body, row, rows[0]))
                .orElseGet(() -> TableHeader.above(grid, body, rows[0]));
        header = lacksHeaderOfRowNames(found) ? found.shiftedRight() : found;
    }

    public static List<TextColumn> columns(CellGrid grid, ReadingLog log) {
        return new ColumnLayout(grid, log).columns();
    }

    /** The row of the header line that the user chose; -1 for "no header". */
    static Optional<Integer> chosenHeaderRow(CellGrid grid, ReadingLog log) {
        return log.chosen(Setting.HEADER_LINE)
                .map(Integer::parseInt)
                .map(line -> line == 0
                        ? -1
                        : IntStream.range(0, grid.rowCount())
                                .filter(row -> grid.line(row) == line && !grid.isBlank(row))
                                .findFirst()
                                .orElseThrow(() ->
                                        new InputException("There is nothing on line " + line + " to be the header.")));
    }

    private List<TextColumn> columns() {
        boolean headless = header.rows().isEmpty();
        log.guessed(
                Setting.HEADER_LINE,
                headless ? "0" : Integer.toString(grid.line(header.rows().get(0))));
        if (headless) {
            log.notice("There is no header, so the columns are numbered.");
        }
        if (grid.form() != CellGrid.Form.SHEET) {
            checkRowLengths();
        }
        SkippedLines.note(
                grid,
                IntStream.concat(Arrays.stream(rows), header.rows().stream().mapToInt(row -> row)),
                log);
        int width = Math.max(
                header.names().size(),
                Arrays.stream(rows).map(grid::cellCount).max().orElseThrow());
        if ((long) width * rows.length > ReadingLimits.CELLS) {
            throw ReadingLimits.exceeded("The table has", ReadingLimits.CELLS, "cells");
        }
        return IntStream.range(0, width).mapToObj(this::column).toList();
    }

    private TextColumn column(int column) {
        String name = header.name(column);
        String unit = header.unit(column).isEmpty() ? Names.unitIn(name) : header.unit(column);
        return new TextColumn(
                name.isEmpty() ? "column " + (column + 1) : name,
                !name.isEmpty(),
                unit,
                rows.length,
                row -> grid.cell(rows[row], column),
                row -> grid.place(rows[row], column));
    }

    private boolean lacksHeaderOfRowNames(TableHeader found) {
        String first = grid.cell(rows[0], 0);
        boolean dateFollows = CellKind.of(grid.cell(rows[0], 1)) == CellKind.DATE && first.matches("\\d+");
        // Between commas, one cell too many may be half of a number with a decimal comma.
        boolean pointed = grid.row(rows[0]).stream().anyMatch(cell -> cell.matches("-?\\d+\\.\\d\\d?"));
        return (grid.form() != CellGrid.Form.COMMA
                        || dateFollows
                        || (pointed
                                && first.equals("1")
                                && grid.cell(rows[rows.length - 1], 0).equals(Integer.toString(rows.length))))
                && grid.form() != CellGrid.Form.SHEET
                && !found.rows().isEmpty()
                && !found.name(0).isEmpty()
                && found.names().size() + 1 == grid.cellCount(rows[0])
                && !grid.cell(rows[0], found.names().size()).isEmpty()
                && (first.equals("1")
                        || dateFollows
                        || (CellKind.of(first) == CellKind.DATE && !TimeWord.isAnyIn(found.name(0))));
    }

    /** A row of another length may have its values under the wrong names. */
    private void checkRowLengths() {
        int expected = header.rows().isEmpty()
                ? grid.cellCount(rows[0])
                : header.names().size();
        boolean noted = false;
        for (int row : rows) {
            int count = grid.cellCount(row);
            if (count > expected
                    ? hasValuesBeyond(row, expected)
                    : count < expected && grid.form() == CellGrid.Form.SPACE) {
                throw new InputException("Line " + grid.line(row) + " has " + Counts.of(count, "cell") + " where "
                        + expected
                        + " are expected, so its values cannot be matched to columns. Mend the line, or choose the separator ("
                        + Setting.SEPARATOR.option() + ") or the header (" + Setting.HEADER_LINE.option() + ").");
            }
            if (!noted && count < expected && count > 0 && !header.name(count).isEmpty()) {
                log.notice("Line " + grid.line(row) + " ends early; absent cells are read as missing.");
                noted = true;
            }
        }
    }

    private boolean hasValuesBeyond(int row, int width) {
        return IntStream.range(width, grid.cellCount(row))
                .anyMatch(column -> CellKind.of(grid.cell(row, column)).isValue());
    }
}
