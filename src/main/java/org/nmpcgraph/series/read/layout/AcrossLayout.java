package org.nmpcgraph.series.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.header.SkippedLines;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** A table with its times across the header and a row for each series. It is turned into the usual columns. */
public final class AcrossLayout {
    private static final int MOST_ROWS_ABOVE_HEADER = 60;

    private final CellGrid grid;
    private final int headerRow;
    private final int[] timeColumns;

    private AcrossLayout(CellGrid grid, int headerRow, boolean anyNumbers) {
        this.grid = grid;
        this.headerRow = headerRow;
        timeColumns = IntStream.range(0, grid.cellCount(headerRow))
                .filter(column -> isTime(grid.cell(headerRow, column), anyNumbers))
                .toArray();
    }

    /** The columns, time first, if the table lies this way or the user says that it does. */
    public static Optional<List<TextColumn>> columns(CellGrid grid, ReadingLog log) {
        boolean demanded = log.isChosen(Setting.LAYOUT, "across");
        if (!demanded && log.chosen(Setting.LAYOUT).isPresent()) {
            return Optional.empty();
        }
        Optional<AcrossLayout> layout = ColumnLayout.chosenHeaderRow(grid, log)
                .map(row -> IntStream.of(row).filter(chosen -> chosen >= 0))
                .orElseGet(() -> fullRows(grid))
                .mapToObj(row -> new AcrossLayout(grid, row, demanded))
                .findFirst()
                .filter(first -> demanded ? first.timeColumns.length > 0 : first.isConvincing());
        if (demanded && layout.isEmpty()) {
            throw new InputException("No line with times across the columns was found.");
        }
        return layout.map(across -> across.turned(log));
    }

    /** The first rows with many values. A title such as "Period, 1960, 2017" has few. */
    private static IntStream fullRows(CellGrid grid) {
        long[] counts = IntStream.range(0, Math.min(grid.rowCount(), MOST_ROWS_ABOVE_HEADER))
                .mapToLong(row -> CellKind.opensComment(grid.cell(row, 0)) ? 0 : valueCount(grid, row))
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        return IntStream.range(0, counts.length).filter(row -> counts[row] > 1 && 2 * counts[row] > most);
    }

    private static long valueCount(CellGrid grid, int row) {
        return grid.row(row).stream().filter(cell -> isTime(cell, true)).count();
    }

    private static boolean isTime(String text, boolean anyNumbers) {
        CellKind kind = CellKind.of(text);
        return kind == CellKind.DATE
                || kind == CellKind.PERIOD
                || (anyNumbers && kind == CellKind.NUMBER)
                || YearLabels.isYear(text);
    }

    /** Whether the first line with several values is a run of times, and not a row of data that looks like one. */
    private boolean isConvincing() {
        if (timeColumns.length < 2 || timeColumns[0] == 0 || valueCount(grid, headerRow) > timeColumns.length) {
            return false;
        }
        List<String> times = Arrays.stream(timeColumns)
                .mapToObj(column -> grid.cell(headerRow, column))
                .toList();
        long years = times.stream().filter(YearLabels::isYear).count();
        // Each year may be followed by its quarters or months.
        boolean alike = years == 0 || years == times.size() || times.size() - years >= Math.max(4, 2 * years);
        boolean namedAbove = headerRow > 0
                && Arrays.stream(timeColumns)
                        .allMatch(column -> CellKind.of(grid.cell(headerRow - 1, column)) == CellKind.TEXT)
                && Arrays.stream(timeColumns)
                                .mapToObj(column -> grid.cell(headerRow - 1, column))
                                .distinct()
                                .count()
                        == times.size();
        return alike && !namedAbove && times.stream().distinct().count() == times.size() && hasSeriesBelow();
    }

    private boolean hasSeriesBelow() {
        int[] rows = seriesRows();
        return rows.length > 0
                && !comparesPeriods()
                && !labelsAreTimes(rows[0], headerRow)
                && !(rows.length > 1 && holdsNames(rows[0]) && labelsAreTimes(rows[1], rows[0]))
                && !Set.of(CellKind.DATE, CellKind.PERIOD).contains(CellKind.of(grid.cell(rows[0], timeColumns[0])));
    }

    /** Months down the side beside 1961-1990 and 1991-2020 are the time, and each period is a series. */
    private boolean comparesPeriods() {
        return Stream.of(TimeWord.QUARTER, TimeWord.MONTH, TimeWord.WEEK, TimeWord.DAY)
                        .anyMatch(word -> word.is(grid.cell(headerRow, 0)))
                && Arrays.stream(timeColumns)
                        .anyMatch(column -> CellKind.of(grid.cell(headerRow, column)) == CellKind.PERIOD);
    }

    /** Years may also stand above the real header, to tell when each column begins. */
    private boolean holdsNames(int row) {
        return Arrays.stream(timeColumns).allMatch(column -> CellKind.of(grid.cell(row, column)) == CellKind.TEXT);
    }

    /** Columns may be named by numbers that look like years, while the times run down the side as usual. */
    private boolean labelsAreTimes(int row, int namesRow) {
        return IntStream.range(0, timeColumns[0])
                .anyMatch(column -> Set.of(CellKind.DATE, CellKind.PERIOD).contains(CellKind.of(grid.cell(row, column)))
                        || (TimeWord.isAny(grid.cell(namesRow, column))
                                && CellKind.of(grid.cell(row, column)).isValue()));
    }

    /** A series may be empty, but labels with no values after the last series are notes. */
    private int[] seriesRows() {
        int end = grid.rowCount();
        while (end > headerRow && isEmptyUnderTimes(end - 1)) {
            end--;
        }
        return IntStream.range(headerRow + 1, end)
                .filter(row -> !CellKind.opensComment(grid.cell(row, 0)))
                .filter(row -> !grid.isBlank(row) && grid.cellCount(row) > timeColumns[0])
                .limit(ReadingLimits.COLUMNS + 1L)
                .toArray();
    }

    private boolean isEmptyUnderTimes(int row) {
        return Arrays.stream(timeColumns)
                .allMatch(column -> grid.cell(row, column).isEmpty());
    }

    private List<TextColumn> turned(ReadingLog log) {
        int[] rows = seriesRows();
        if (rows.length > ReadingLimits.COLUMNS || (long) rows.length * timeColumns.length > ReadingLimits.CELLS) {
            throw ReadingLimits.exceeded(
                    "The table has",
                    Math.min(ReadingLimits.COLUMNS, ReadingLimits.CELLS / timeColumns.length),
                    "series");
        }
        log.guessed(Setting.LAYOUT, "across");
        log.guessed(Setting.HEADER_LINE, Integer.toString(grid.line(headerRow)));
        log.notice("Times run across line " + grid.line(headerRow) + ", and each line below it is one series.");
        SkippedLines.note(grid, IntStream.concat(IntStream.of(headerRow), Arrays.stream(rows)), log);
        List<TextColumn> labels = IntStream.range(0, timeColumns[0])
                .mapToObj(column -> new TextColumn(
                        grid.cell(headerRow, column),
                        true,
                        "",
                        rows.length,
                        row -> grid.cell(rows[row], column),
                        row -> grid.place(rows[row], column)))
                .toList();
        List<TextColumn> naming = naming(labels, rows.length, log);
        Optional<TextColumn> units =
                labels.stream().filter(SeriesKeys::holdsUnits).findFirst();
        List<TextColumn> columns = new ArrayList<>(List.of(line("time", "", headerRow)));
        for (int index = 0; index < rows.length; index++) {
            int series = index;
            String name = naming.stream()
                    .map(label -> label.text(series))
                    .collect(Collectors.joining(" "))
                    .strip();
            String unit = units.map(label -> label.text(series)).orElse(Names.unitIn(name));
            columns.add(line(name.isEmpty() ? "line " + grid.line(rows[series]) : name, unit, rows[series]));
        }
        return columns;
    }

    private static List<TextColumn> naming(List<TextColumn> labels, int seriesCount, ReadingLog log) {
        ColumnSetting choice = new ColumnSetting(Setting.SERIES_COLUMN, labels, log);
        Optional<List<TextColumn>> chosen = choice.chosen();
        if (chosen.isPresent()) {
            return chosen.get();
        }
        List<TextColumn> naming = SeriesKeys.tellingApart(new int[seriesCount], labels);
        if (naming.isEmpty()) {
            naming = labels.stream()
                    .filter(label -> !label.sample().isEmpty())
                    .limit(1)
                    .toList();
        }
        choice.guess(naming);
        return naming;
    }

    private TextColumn line(String name, String unit, int row) {
        return new TextColumn(
                name,
                true,
                unit,
                timeColumns.length,
                at -> grid.cell(row, timeColumns[at]),
                at -> grid.place(row, timeColumns[at]));
    }
}
