package org.nmpcgraph.series.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.layout.AcrossLayout;
import org.nmpcgraph.series.read.layout.ColumnLayout;
import org.nmpcgraph.series.read.layout.LongLayout;
import org.nmpcgraph.series.read.layout.MonthsAcross;
import org.nmpcgraph.series.read.layout.NumberedLabels;
import org.nmpcgraph.series.read.layout.StackedPeriods;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.time.RowTimes;
import org.nmpcgraph.series.read.time.TimeSearch;
import org.nmpcgraph.series.read.time.TimeSource;
import org.nmpcgraph.series.read.values.DecimalMarks;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.read.values.UnreadableCells;
import org.nmpcgraph.series.spelling.Names;

/** Turns a file's cells into a table: finds the layout and the time, reads the numbers, and orders the rows. */
final class Tabulation {
    private static final int ROWS_WORTH_A_THREAD = 50_000;

    private final ReadingLog log;
    private final List<NumberColumn> numbers = new ArrayList<>();
    private final List<TextColumn> texts = new ArrayList<>();

    private Tabulation(ReadingLog log) {
        this.log = log;
    }

    static Table of(CellGrid grid, ReadingLog log) {
        return new Tabulation(log).table(grid);
    }

    private Table table(CellGrid grid) {
        log.guessed(Setting.LAYOUT, "columns");
        Optional<List<TextColumn>> across = AcrossLayout.columns(grid, log);
        List<TextColumn> columns = across.orElseGet(() -> MonthsAcross.offer(ColumnLayout.columns(grid, log), log));

        List<TextColumn> wanted = withoutSkipped(columns);
        TimeSource found = across.isPresent() ? TimeSource.of(columns.get(0), log) : TimeSearch.among(columns, log);
        List<TextColumn> others = new ArrayList<>(wanted);
        others.removeAll(found.parts());
        if (isIndex(columns) && others.remove(columns.get(0))) {
            log.notice("Row numbers are left out: " + columns.get(0).name() + ".");
        }
        StackedPeriods kept = StackedPeriods.reduce(found.text(), others, log);
        readNumbers(kept.columns());
        RowOrder timeline = new RowOrder(settleNumbersAndTimes(found.withText(kept.time()), grid.form()), log);
        Optional<LongLayout> longLayout =
                across.isPresent() ? Optional.empty() : LongLayout.find(timeline, kept.columns(), texts, numbers, log);
        List<TextColumn> seriesKeys = longLayout.map(LongLayout::keys).orElse(List.of());
        if (timeline.merges()) {
            leaveOutMerged(NumberedLabels.beside(seriesKeys, timeline, numbers));
        }
        noteCells(seriesKeys);
        List<Column> series = longLayout
                .map(layout -> layout.spread(timeline, numbers, texts, log))
                .orElseGet(() -> inOrder(timeline));
        if (series.isEmpty()) {
            throw new InputException("No column of numbers was found beside the time"
                    + (texts.isEmpty() ? "." : ": " + texts.get(0).cite(0) + " is not a number."));
        }
        return new Table(timeline.axis(), withDistinctNames(series));
    }

    /** The index of pandas or R has no name, and has gaps or another order once rows were filtered or sorted. */
    private static boolean isIndex(List<TextColumn> columns) {
        TextColumn first = columns.get(0);
        return !first.named()
                && columns.size() > 1
                && columns.stream().skip(1).allMatch(TextColumn::named)
                && first.always(cell -> cell.chars().allMatch(Character::isDigit));
    }

    private List<TextColumn> withoutSkipped(List<TextColumn> columns) {
        List<TextColumn> skipped =
                new ColumnSetting(Setting.SKIP_COLUMNS, columns, log).chosen().orElse(List.of());
        return columns.stream().filter(column -> !skipped.contains(column)).toList();
    }

    /** Long columns are read a core each, in batches so that progress and cancelling stay on this thread. */
    private void readNumbers(List<TextColumn> columns) {
        List<String> ownMarkers = List.of(log.chosen(Setting.MISSING).orElse("").split(" *; *", -1));
        int cores = Runtime.getRuntime().availableProcessors();
        for (int first = 0; first < columns.size(); first += cores) {
            log.advance(ReadingLog.SPLITTING_SHARE * (1 + first / (columns.size() + 1.0)));
            List<TextColumn> batch = columns.subList(first, Math.min(columns.size(), first + cores));
            (batch.get(0).size() < ROWS_WORTH_A_THREAD ? batch.stream() : batch.parallelStream())
                    .map(column -> new NumberColumn(column, ownMarkers))
                    .toList()
                    .forEach(this::sort);
        }
    }

    /** Files the column under numbers or text, or drops it if it is only padding. */
    private void sort(NumberColumn read) {
        TextColumn column = read.source();
        int unreadable = read.unreadable().cardinality();
        boolean anyNumberWillDo = log.isChosen(Setting.UNREADABLE, "missing");
        if (unreadable > read.numberCount() && !(anyNumberWillDo && read.numberCount() > 0)) {
            texts.add(column);
        } else if (!column.named() && column.isCounter()) {
            log.notice("Row numbers are left out: " + column.name() + ".");
        } else if (column.named() || read.numberCount() > 0) {
            numbers.add(read);
        }
    }

    /** One step, because times that are numbers share the file's decimal mark. */
    private RowTimes settleNumbersAndTimes(TimeSource time, CellGrid.Form form) {
        Optional<NumberColumn> numeric = RowTimes.numbersIn(time.text());
        DecimalMarks.settle(Stream.concat(numeric.stream(), numbers.stream()).toList(), form, log);
        return RowTimes.of(time, numeric, log);
    }

    /** The mean of stores 101 and 102 is no store. */
    private void leaveOutMerged(NumberedLabels labels) {
        if (labels.sure()) {
            numbers.removeIf(column -> labels.columns().contains(column.source()));
            labels.columns()
                    .forEach(label -> log.notice(
                            Names.quoted(label.name()) + " labels the rows that are merged, and is left out."));
        }
    }

    private void noteCells(List<TextColumn> seriesKeys) {
        for (NumberColumn column : numbers) {
            if (!seriesKeys.contains(column.source())) {
                UnreadableCells.ofNumbers(column, log);
                column.settleFlags(log);
            }
            if (column.bracketedRow() >= 0) {
                log.notice("Numbers in brackets are read as negative: "
                        + column.source().cite(column.bracketedRow()) + ".");
            }
        }
        List<String> markers = numbers.stream()
                .flatMap(column -> column.markers().stream())
                .distinct()
                .toList();
        if (!markers.isEmpty()) {
            log.notice("Read as missing: " + Names.listed(markers) + ".");
        }
        List<String> leftOut = texts.stream()
                .filter(column -> !seriesKeys.contains(column))
                .map(TextColumn::name)
                .toList();
        if (!leftOut.isEmpty()) {
            log.notice("Columns that are mostly text are left out: " + Names.listed(leftOut) + ".");
        }
    }

    private List<Column> inOrder(RowOrder timeline) {
        timeline.noteOrder();
        int[] rows = IntStream.range(0, timeline.rowCount()).toArray();
        return numbers.stream()
                .map(column -> timeline.place(
                        new Column(column.source().name(), column.unit(), column.values()), rows, column.source()))
                .toList();
    }

    private List<Column> withDistinctNames(List<Column> columns) {
        Set<String> given = new HashSet<>(columns.stream().map(Column::name).toList());
        Set<String> taken = new HashSet<>();
        List<Column> distinct = new ArrayList<>();
        for (Column column : columns) {
            String name = column.name();
            for (int copy = 2; taken.contains(name) || (copy > 2 && given.contains(name)); copy++) {
                name = column.name() + " " + copy;
            }
            if (!name.equals(column.name())) {
                log.notice("The name " + Names.quoted(column.name()) + " is repeated; a later column is called "
                        + Names.quoted(name) + ".");
            }
            taken.add(name);
            distinct.add(new Column(name, column.unit(), column.values()));
        }
        return distinct;
    }
}
