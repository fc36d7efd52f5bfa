package org.nmpcgraph.series.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.layout.AcrossLayout;
import org.nmpcgraph.series.read.layout.ColumnLayout;
import org.nmpcgraph.series.read.layout.LongLayout;
import org.nmpcgraph.series.read.layout.MonthsAcross;
import org.nmpcgraph.series.read.layout.NumberedLabels;
import org.nmpcgraph.series.read.layout.RecordLayout;
import org.nmpcgraph.series.read.layout.StackedPeriods;
import org.nmpcgraph.series.read.options.MissingRecordColumn;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.time.RowTimes;
import org.nmpcgraph.series.read.time.TimeSearch;
import org.nmpcgraph.series.read.time.TimeSource;
import org.nmpcgraph.series.read.values.CategoryColumn;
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
    private final List<CategoryColumn> categories = new ArrayList<>();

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
        List<TextColumn> told = recordColumnsAmong(columns);
        TimeSource found = across.isPresent()
                ? TimeSource.of(columns.get(0), log)
                : TimeSearch.among(
                        log.chosen(Setting.TIME_COLUMN).isPresent() || told.size() == columns.size()
                                ? columns
                                : without(told, columns),
                        log);
        List<TextColumn> others = new ArrayList<>(wanted);
        others.removeAll(found.parts());
        if (isIndex(columns) && others.remove(columns.get(0))) {
            log.notice("Row numbers are left out: " + columns.get(0).name() + ".");
        }
        StackedPeriods kept = StackedPeriods.reduce(found.text(), others, log);
        Set<String> keyNames = told.stream().map(TextColumn::name).collect(Collectors.toSet());
        List<TextColumn> keys = kept.columns().stream()
                .filter(column -> keyNames.contains(column.name()))
                .toList();
        if (keys.size() < told.size()) {
            throw new InputException(Names.quoted(told.get(0).name())
                    + " cannot name the records, since it holds the time or is left out.");
        }
        readNumbers(without(keys, kept.columns()));
        RowTimes times = settleNumbersAndTimes(found.withText(kept.time()), grid.form());
        RowOrder timeline = new RowOrder(times, log);
        if (numbers.isEmpty()) {
            return eventList(timeline, found);
        }
        if (!keys.isEmpty()) {
            noteCells(keys);
            return new Table(timeline.axis(), List.of(), List.of(), records(times, numbers, keys, log));
        }
        return across.isPresent()
                ? plain(times, timeline)
                : LongLayout.find(timeline, kept.columns(), texts, numbers, log)
                        .map(layout -> spread(layout, times, timeline))
                        .orElseGet(() -> plain(times, timeline));
    }

    private List<TextColumn> recordColumnsAmong(List<TextColumn> columns) {
        try {
            return new ColumnSetting(Setting.RECORD_COLUMN, columns, log)
                    .chosen()
                    .orElse(List.of());
        } catch (InputException unknown) {
            throw new MissingRecordColumn("The records cannot be told apart (" + Setting.RECORD_COLUMN.option() + "). "
                    + unknown.getMessage());
        }
    }

    private static List<TextColumn> without(List<TextColumn> some, List<TextColumn> all) {
        return all.stream().filter(column -> !some.contains(column)).toList();
    }

    private Table plain(RowTimes times, RowOrder timeline) {
        leaveOutMerged(List.of(), timeline);
        noteCells(List.of());
        timeline.noteOrder();
        requireNumbers(numbers);
        Table table = new RecordLayout(times, numbers, categories, log).table(timeline);
        return table.withColumns(withDistinctNames(table.columns()));
    }

    /** A graph may take the series side by side, or as records of one system. */
    private Table spread(LongLayout layout, RowTimes times, RowOrder timeline) {
        leaveOutMerged(layout.keys(), timeline);
        noteCells(layout.keys());
        List<NumberColumn> values = layout.valueColumns(numbers, log);
        requireNumbers(values);
        boolean hasRecords = RecordLayout.isWithinLimit(layout.keys())
                && layout.keys().stream().allMatch(key -> key.cells().noneMatch(String::isEmpty));
        if (hasRecords && !layout.canSpread(timeline, numbers, log)) {
            return new Table(timeline.axis(), List.of(), List.of(), records(times, values, layout.keys(), log));
        }
        List<Column> series = withDistinctNames(layout.spread(timeline, numbers, texts, log));
        // What there is to say of the values has just been said.
        ReadingLog silent = new ReadingLog(log.options(), share -> {});
        return new Table(
                timeline.axis(),
                series,
                List.of(),
                hasRecords ? records(times, values, layout.keys(), silent) : Records.NONE);
    }

    private Records records(RowTimes times, List<NumberColumn> values, List<TextColumn> keys, ReadingLog notes) {
        return new RecordLayout(times, values, categories, notes)
                .records(keys)
                .map((name, own) -> own.withColumns(withDistinctNames(own.columns())));
    }

    /** Dates, perhaps with names. They are of use only beside other data. */
    private Table eventList(RowOrder timeline, TimeSource time) {
        if (time.parts().isEmpty()
                || !timeline.axis().isCalendar()
                || texts.stream()
                        .anyMatch(column -> column.mostly(text -> text.chars().noneMatch(Character::isLetter)))) {
            requireNumbers(numbers);
        }
        List<TextSeries> events = new ArrayList<>();
        texts.stream()
                .limit(1)
                .flatMap(column -> CategoryColumn.of(column).stream())
                .forEach(names -> events.add(
                        new TextSeries(names.source().name(), timeline.axis(), timeline.place(names.texts()), true)));
        events.add(TextSeries.ofUnnamedEvents(
                texts.isEmpty() ? TextSeries.UNNAMED : "any " + texts.get(0).name(), timeline.axis()));
        return new Table(timeline.axis(), List.of(), events, Records.NONE);
    }

    private void requireNumbers(List<NumberColumn> found) {
        if (found.isEmpty()) {
            throw new InputException("No column of numbers was found beside the time"
                    + (texts.isEmpty() ? "." : ": " + texts.get(0).cite(0) + " is not a number."));
        }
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
    private void leaveOutMerged(List<TextColumn> keys, RowOrder timeline) {
        if (!timeline.merges()) {
            return;
        }
        NumberedLabels labels = NumberedLabels.beside(keys, timeline, numbers);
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
        without(seriesKeys, texts).forEach(column -> CategoryColumn.of(column).ifPresent(categories::add));
        List<TextColumn> telling = categories.stream()
                .filter(CategoryColumn::isTelling)
                .map(CategoryColumn::source)
                .toList();
        if (!telling.isEmpty()) {
            log.notice("Columns of text with few values can be drivers, as categories: " + namesOf(telling) + ".");
        }
        List<TextColumn> leftOut = without(telling, without(seriesKeys, texts));
        if (!leftOut.isEmpty()) {
            log.notice("Columns that are mostly text are left out: " + namesOf(leftOut) + "."
                    + (categories.size() < without(seriesKeys, texts).size()
                            ? " A category may have up to " + TextSeries.MOST_CATEGORIES + " values."
                            : ""));
        }
    }

    private static String namesOf(List<TextColumn> columns) {
        return Names.listed(columns.stream().map(TextColumn::name).toList());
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
