package org.nmpcgraph.series.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.spelling.Names;

/** A table with a row for each time and series. Its series are spread into columns. */
public final class LongLayout {
    private static final Set<String> SERIES_HEADERS = Set.of(
            "series",
            "seriesid",
            "seriesname",
            "variable",
            "indicator",
            "parameter",
            "measure",
            "metric",
            "key",
            "name",
            "reihe");
    private static final Set<String> CODE_HEADERS =
            Set.of("id", "station", "stationid", "stationsid", "site", "sensor", "code");
    private static final Set<String> VALUE_HEADERS = Set.of("value", "obsvalue", "wert", "valeur", "valor");

    private final List<TextColumn> keys;

    private LongLayout(List<TextColumn> keys) {
        this.keys = keys;
    }

    /**
     * Recognises the layout by times that recur under different labels, or else by the labels themselves.
     *
     * @param others every column but those of time
     * @param texts those of them that hold no numbers
     * @param numbers the rest
     */
    public static Optional<LongLayout> find(
            RowOrder timeline,
            List<TextColumn> others,
            List<TextColumn> texts,
            List<NumberColumn> numbers,
            ReadingLog log) {
        ColumnSetting choice = new ColumnSetting(Setting.SERIES_COLUMN, others, log);
        boolean demanded = log.isChosen(Setting.LAYOUT, "long");
        if (log.isChosen(Setting.LAYOUT, "columns")) {
            return Optional.empty();
        }
        Optional<LongLayout> chosen = choice.chosen().map(LongLayout::new);
        if (chosen.isPresent()) {
            return chosen;
        }
        List<TextColumn> labels = labelsAmong(others, texts, timeline);
        List<TextColumn> keys =
                demanded ? SeriesKeys.tellingApart(timeline.slotsFromZero(), labels) : behindRepeats(timeline, labels);
        if (demanded || !timeline.merges()) {
            NumberedLabels numbered = NumberedLabels.beside(keys, timeline, numbers);
            keys = inOrder(others, keys, numbered.columns());
            if (!demanded && !numbered.sure()) {
                throw numbered.question(keys, choice);
            }
            labels = inOrder(others, labels, keys);
        }
        if (keys.isEmpty()) {
            keys = byHeader(labels, others, texts, demanded);
        }
        if (!labels.isEmpty()) {
            keys = new SeriesLabels(timeline, numbers, log).completed(keys, labels);
        }
        if (demanded && keys.isEmpty()) {
            throw new InputException(
                    "No column names the series. Choose one (" + Setting.SERIES_COLUMN.option() + ").");
        }
        choice.guess(keys);
        return keys.isEmpty() ? Optional.empty() : Optional.of(new LongLayout(keys));
    }

    /** Whether the series can stand side by side within the reader's limits. */
    public boolean canSpread(RowOrder timeline, List<NumberColumn> numbers, ReadingLog log) {
        long series = SeriesKeys.count(SeriesKeys.seriesOf(keys, timeline.rowCount()));
        return series * valueColumns(numbers, log).size() <= mostColumns(timeline);
    }

    private static long mostColumns(RowOrder timeline) {
        return Math.min(
                ReadingLimits.COLUMNS, ReadingLimits.CELLS / timeline.axis().size());
    }

    /** A column for each series, or for each series and column of values if there are several. */
    public List<Column> spread(RowOrder timeline, List<NumberColumn> numbers, List<TextColumn> texts, ReadingLog log) {
        List<NumberColumn> values = valueColumns(numbers, log);
        int[] series = SeriesKeys.seriesOf(keys, timeline.rowCount());
        if (!canSpread(timeline, numbers, log)) {
            throw ReadingLimits.exceeded("For its number of times, the table has", mostColumns(timeline), "series");
        }
        List<String> keyNames = keys.stream().map(TextColumn::name).toList();
        log.guessed(Setting.LAYOUT, "long");

        log.notice("This is a long table, with one series for each " + Names.listed(keyNames) + ".");
        Optional<TextColumn> units =
                texts.stream().filter(SeriesKeys::holdsUnits).findFirst();
        List<Column> columns = new ArrayList<>();
        for (int[] rows : SeriesKeys.rowsOfEach(series)) {
            String label = keys.stream().map(key -> key.text(rows[0])).collect(Collectors.joining(" "));
            for (NumberColumn value : values) {
                String name = values.size() == 1
                        ? label
                        : label + " " + value.source().name();
                String unit = units.map(column -> column.text(rows[0])).orElse(value.unit());
                double[] own = Arrays.stream(rows)
                        .mapToDouble(row -> value.values()[row])
                        .toArray();
                columns.add(timeline.place(new Column(name, unit, own), rows, value.source()));
            }
        }
        return columns;
    }

    public List<TextColumn> keys() {
        return keys;
    }

    private static List<TextColumn> byHeader(
            List<TextColumn> labels, List<TextColumn> others, List<TextColumn> texts, boolean demanded) {
        boolean oneValue = others.size() - texts.size() == 1;
        return labels.stream()
                .filter(label -> texts.contains(label) && (demanded || (oneValue && namesSeries(label, others))))
                .limit(1)
                .toList();
    }

    private static List<TextColumn> labelsAmong(List<TextColumn> others, List<TextColumn> texts, RowOrder timeline) {
        return others.stream()
                .filter(column -> texts.contains(column)
                        || isHeaded(column, CODE_HEADERS)
                        || isHeaded(column, SERIES_HEADERS)
                        || numbersSources(column, timeline))
                .filter(column -> IntStream.range(0, column.size())
                        .noneMatch(row -> column.text(row).isEmpty()))
                .toList();
    }

    private static List<TextColumn> inOrder(List<TextColumn> all, List<TextColumn> some, List<TextColumn> more) {
        return all.stream()
                .filter(column -> some.contains(column) || more.contains(column))
                .toList();
    }

    /** The labels that explain why many times recur. Remarks that never recur themselves explain nothing. */
    private static List<TextColumn> behindRepeats(RowOrder timeline, List<TextColumn> labels) {
        if (4L * timeline.repeatCount() < timeline.rowCount()) {
            return List.of();
        }
        List<TextColumn> keys = SeriesKeys.tellingApart(timeline.slotsFromZero(), labels);
        return timeline.axis().size() == 1 || keys.stream().anyMatch(TextColumn::hasRepeats) ? keys : List.of();
    }

    public List<NumberColumn> valueColumns(List<NumberColumn> numbers, ReadingLog log) {
        List<NumberColumn> values = numbers.stream()
                .filter(column -> !keys.contains(column.source()))
                .toList();
        List<NumberColumn> headed = values.stream()
                .filter(column -> isHeaded(column.source(), VALUE_HEADERS))
                .toList();
        if (headed.size() != 1 || values.size() == 1) {
            return values;
        }
        log.notice("Only column " + Names.quoted(headed.get(0).source().name()) + " is read for each series.");
        return headed;
    }

    /** Series that are measured at different times show the layout only by their headers. */
    private static boolean namesSeries(TextColumn label, List<TextColumn> others) {
        boolean besideValue = others.stream().anyMatch(column -> isHeaded(column, VALUE_HEADERS));
        boolean varies = IntStream.range(1, label.size())
                .anyMatch(row -> !label.text(row).equals(label.text(0)));
        return isHeaded(label, SERIES_HEADERS) && (besideValue || (varies && label.hasRepeats()));
    }

    private static boolean numbersSources(TextColumn column, RowOrder timeline) {
        return (SeriesLabels.namesASource(column) || (SeriesLabels.namesARecord(column) && !timeline.merges()))
                && column.always(cell -> cell.chars().allMatch(Character::isDigit));
    }

    private static boolean isHeaded(TextColumn column, Set<String> headers) {
        return headers.contains(Names.key(column.name()));
    }
}
