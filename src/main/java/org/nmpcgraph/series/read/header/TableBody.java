package org.nmpcgraph.series.read.header;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.SampledRows;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/**
 * Tells a file's rows of data from its titles, headers, notes and totals. It takes a row that is as full of values as
 * any for a model. That row's first date, or else its first number, marks the key column, which decides most cases.
 */
public final class TableBody {
    private static final int SAMPLED_ROWS = 120;
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|insgesamt|average|mean|mittel(wert)?):?");

    private final CellGrid grid;
    private final int firstAllowedRow;
    private final int endRow;
    private final int modelRow;
    private final int keyColumn;
    private final boolean keyIsDate;
    private final int[] valueColumns;

    /** Looks at the rows from {@code firstAllowedRow} on. */
    TableBody(CellGrid grid, int firstAllowedRow) {
        this(grid, firstAllowedRow, grid.rowCount());
    }

    private TableBody(CellGrid grid, int firstAllowedRow, int endRow) {
        this.endRow = endRow;
        this.grid = grid;
        this.firstAllowedRow = firstAllowedRow;
        modelRow = fullestRow();
        List<CellKind> kinds = grid.row(modelRow).stream().map(CellKind::of).toList();
        int[] filled = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column).isValue())
                .toArray();
        keyIsDate = kinds.contains(CellKind.DATE);
        keyColumn = keyIsDate ? kinds.indexOf(CellKind.DATE) : filled[0];
        valueColumns = filled.length == 1
                ? filled
                : Arrays.stream(filled).filter(column -> column != keyColumn).toArray();
    }

    /** The first table's body below the header that the user chose, or else below whatever precedes the table. */
    public static TableBody of(CellGrid grid, Optional<Integer> namesRow, ReadingLog log) {
        int from = namesRow.map(row -> row + 1).orElseGet(() -> Preamble.end(grid));
        TableBody whole = new TableBody(grid, from);
        OptionalInt end = SecondTable.start(grid, whole);
        if (end.isEmpty()) {
            return whole;
        }
        log.notice("A second table follows line " + grid.line(end.getAsInt() - 1)
                + " and is left out. To read it, choose its header (" + Setting.HEADER_LINE.option() + ").");
        return new TableBody(grid, from, end.getAsInt());
    }

    int firstAllowedRow() {
        return firstAllowedRow;
    }

    int keyColumn() {
        return keyColumn;
    }

    int modelRow() {
        return modelRow;
    }

    /** Whether the row says something about most columns of values, as names and units do. */
    boolean spansColumns(int row) {
        long filled = Arrays.stream(valueColumns)
                .filter(column -> !grid.cell(row, column).matches("[-=:_+#]*"))
                .count();
        return 2 * filled > valueColumns.length || namesAllButTheIndex(row);
    }

    /** Pandas leaves the header of its index empty, and R leaves it out. */
    private boolean namesAllButTheIndex(int row) {
        List<String> cells = grid.row(row);
        List<String> names = !cells.isEmpty() && cells.get(0).matches("#?") ? cells.subList(1, cells.size()) : cells;
        return grid.cell(modelRow, 0).matches("\\d+")
                && names.size() > 1
                && names.size() == grid.cellCount(modelRow) - 1
                && names.stream().allMatch(name -> CellKind.of(name) == CellKind.TEXT);
    }

    /** The rows of data. A doubtful row between them is kept, so that it is reported and not lost. */
    public int[] rows() {
        int first = firstRow();
        int last = endRow - 1;
        while (last > modelRow && (!isData(last) || standsAlone(last) || isCodeBelow(last))) {
            last--;
        }
        List<String> above = first > 0 ? grid.row(first - 1) : List.of();
        return IntStream.rangeClosed(first, last)
                .filter(row -> beginsWithDigit(row) || !isInterruption(row, above))
                .toArray();
    }

    private int fullestRow() {
        int[] rows = SampledRows.spread(endRow - firstAllowedRow, SAMPLED_ROWS)
                .map(index -> firstAllowedRow + index)
                .filter(row -> !isComment(row) && !isSummary(row))
                .toArray();
        int[] scores = Arrays.stream(rows).map(this::fullness).toArray();
        int best = Arrays.stream(scores).max().orElse(0);
        if (best == 0) {
            throw new InputException("No rows of numbers were found.");
        }
        int[] fullest = IntStream.range(0, rows.length)
                .filter(index -> scores[index] == best)
                .toArray();
        return rows[fullest[fullest.length / 2]];
    }

    private int fullness(int row) {
        List<CellKind> kinds = grid.row(row).stream().map(CellKind::of).toList();
        int periods = Collections.frequency(kinds, CellKind.PERIOD);
        // A row of data has one period; a header may have many.
        return kinds.stream()
                        .mapToInt(kind -> kind == CellKind.DATE ? 2 : kind.isValue() ? 1 : 0)
                        .sum()
                - Math.max(0, periods - 1);
    }

    int firstRow() {
        // A year or a date on a line of its own is a title if the header is still to come.
        int header = IntStream.range(firstAllowedRow, modelRow)
                .takeWhile(row -> !isData(row) || filledCount(row) < 2)
                .filter(row -> !isData(row) && !isComment(row) && spansColumns(row))
                .findFirst()
                .orElse(firstAllowedRow);
        return IntStream.range(header, modelRow)
                .filter(this::isData)
                .findFirst()
                .orElse(modelRow);
    }

    boolean isData(int row) {
        if (grid.isBlank(row) || isComment(row)) {
            return false;
        }
        CellKind key = CellKind.of(grid.cell(row, keyColumn));
        long values = count(row, CellKind.NUMBER) + count(row, CellKind.DATE);
        if (key == CellKind.TEXT) {
            // A mistyped time is data, to be reported; a numbered footnote is not.
            boolean wordless = count(row, CellKind.TEXT) == 0
                    && grid.cell(row, keyColumn).chars().noneMatch(Character::isLetter);
            return beginsWithDigit(row) && (values > 0 || wordless);
        }
        if (key == CellKind.MISSING) {
            return isDataWithoutKey(row, values);
        }
        // A column of numbers may be named after a period, such as 1991-2020.
        boolean isName = key == CellKind.PERIOD && CellKind.of(grid.cell(modelRow, keyColumn)) == CellKind.NUMBER;
        return key == CellKind.DATE || values > 0 || !(isName || isProse(row));
    }

    private boolean isDataWithoutKey(int row, long values) {
        boolean markedMissing = !keyIsDate && grid.cell(row, keyColumn).matches("[^-=_:]+");
        return (values > 0 || markedMissing || count(row, CellKind.CLOCK) > 0)
                && count(row, CellKind.TEXT) == 0
                && !isSummary(row);
    }

    /** Like "(3 rows)", or "Source: our survey, 2021", which falls apart at its comma. */
    private boolean isProse(int row) {
        boolean tally = grid.width() > 1
                && filledCount(row) == 1
                && grid.cell(row, keyColumn).matches(".* \\p{L}{3,}\\)?");
        return tally
                || (CellKind.of(grid.cell(row, 0)) == CellKind.TEXT
                        && CellKind.of(grid.cell(modelRow, 0)) != CellKind.TEXT);
    }

    /** Like the date of an export, below an empty line. */
    private boolean standsAlone(int row) {
        return grid.width() > 1 && grid.cellCount(row) == 1 && grid.isBlank(row - 1);
    }

    /** Like the code for missing values, which some climate indices put below their last year. */
    private boolean isCodeBelow(int row) {
        return valueColumns.length > 2
                && filledCount(row) == 1
                && YearLabels.isYear(grid.cell(modelRow, keyColumn))
                && grid.row(row).stream().anyMatch(cell -> cell.matches("-?9[9.0]*|-\\d+\\.?\\d*"));
    }

    private boolean isInterruption(int row, List<String> header) {
        if (grid.width() == 1) {
            return isComment(row);
        }
        boolean note =
                filledCount(row) == 1 && grid.row(row).stream().anyMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
        return grid.isBlank(row) || isComment(row) || note || grid.row(row).equals(header);
    }

    boolean beginsWithDigit(int row) {
        String key = grid.cell(row, keyColumn);
        return !key.isEmpty() && Character.isDigit(key.charAt(0)) && !isComment(row);
    }

    private boolean isComment(int row) {
        return CellKind.opensComment(grid.cell(row, 0));
    }

    private boolean isSummary(int row) {
        List<String> cells = grid.row(row);
        // "Total" beside a time is a category, as in a long table.
        return cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .filter(SUMMARY.asMatchPredicate())
                        .isPresent()
                && cells.stream().noneMatch(cell -> CellKind.of(cell) == CellKind.DATE);
    }

    private long filledCount(int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    private long count(int row, CellKind kind) {
        return Arrays.stream(valueColumns)
                .filter(column -> CellKind.of(grid.cell(row, column)) == kind)
                .count();
    }
}
