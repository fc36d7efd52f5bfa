package org.nmpcgraph.series.read.layout;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TextSeries;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.time.RowOrder;
import org.nmpcgraph.series.read.time.RowTimes;
import org.nmpcgraph.series.read.values.CategoryColumn;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.spelling.Names;

/** Reads the rows of a file as one table, or those of a long table as one for each record. */
public record RecordLayout(
        RowTimes times, List<NumberColumn> numbers, List<CategoryColumn> categories, ReadingLog log) {
    /** All rows, which the order is of. */
    public Table table(RowOrder order) {
        return tableOf(order, IntStream.range(0, order.rowCount()).toArray());
    }

    /** Whether the keys tell no more records apart than the limit. */
    public static boolean isWithinLimit(List<TextColumn> keys) {
        return SeriesKeys.count(SeriesKeys.seriesOf(keys, keys.get(0).size())) <= Records.MOST;
    }

    /** Throws an {@link InputException} if a row belongs to no record, or there are too many. */
    public Records records(List<TextColumn> keys) {
        String column = keys.stream().map(TextColumn::name).collect(Collectors.joining(","));
        if (!isWithinLimit(keys)) {
            throw ReadingLimits.exceeded("Column " + Names.quoted(column) + " names", Records.MOST, "records");
        }
        Map<String, Table> byName = new LinkedHashMap<>();
        for (int[] all : SeriesKeys.rowsOfEach(SeriesKeys.seriesOf(keys, times.values().length))) {
            int[] rows = Arrays.stream(all)
                    .filter(row -> !Double.isNaN(times.values()[row]))
                    .toArray();
            String name = keys.stream().map(key -> key.text(all[0])).collect(Collectors.joining(" "));
            if (name.isBlank() && rows.length > 0) {
                throw new InputException("The row belongs to no record: " + Names.quoted(column) + " is empty at "
                        + keys.get(0).place(rows[0]) + ".");
            }
            if (rows.length > 0) {
                byName.put(name, tableOf(new RowOrder(times.select(rows), log), rows));
            }
        }
        return new Records(column, byName);
    }

    private Table tableOf(RowOrder order, int[] rows) {
        int[] inTurn = IntStream.range(0, rows.length).toArray();
        List<Column> columns = numbers.stream()
                .map(column -> order.place(
                        new Column(
                                column.source().name(),
                                column.unit(),
                                rows.length == column.values().length
                                        ? column.values()
                                        : Arrays.stream(rows)
                                                .mapToDouble(row -> column.values()[row])
                                                .toArray()),
                        inTurn,
                        column.source().select(rows)))
                .toList();
        List<TextSeries> texts = categories.stream()
                .map(column -> new TextSeries(
                        column.source().name(),
                        order.axis(),
                        order.place(Arrays.stream(rows)
                                .mapToObj(column.texts()::get)
                                .toList()),
                        false))
                .toList();
        return new Table(order.axis(), columns, texts, Records.NONE);
    }
}
