package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Columns of numbers over one time axis. Two tables are equal if their contents are.
 *
 * @param texts the categories and events, which a graph reads as further columns
 * @param records of a long table. Its columns then hold the same values side by side, or else there are none.
 */
public record Table(TimeAxis time, List<Column> columns, List<TextSeries> texts, Records records) {
    public Table(TimeAxis time, List<Column> columns) {
        this(time, columns, List.of(), Records.NONE);
    }

    public Table {
        columns = List.copyOf(columns);
        texts = List.copyOf(texts);
        for (Column column : columns) {
            if (column.values().length != time.size()) {
                throw new IllegalArgumentException("Column " + column.name() + " is not as long as the time axis");
            }
        }
    }

    public int rowCount() {
        return time.size();
    }

    /** The column with exactly this name. */
    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Whether its values stand in its records alone, as when the user has named their column. */
    public boolean holdsOnlyRecords() {
        return columns.isEmpty() && records.areNamed();
    }

    public Table withColumns(List<Column> newColumns) {
        return new Table(time, newColumns, texts, records);
    }

    /** The rows from {@code from} up to but not including {@code to}, as one record. */
    public Table slice(int from, int to) {
        return new Table(
                time.slice(from, to),
                columns.stream()
                        .map(column -> column.withValues(Arrays.copyOfRange(column.values(), from, to)))
                        .toList(),
                texts,
                Records.NONE);
    }

    /** With a blank row just ahead of the first, from which all rows can be forecast. */
    public Table precededByAnInstant() {
        return new Table(
                time.precededByAnInstant(),
                columns.stream()
                        .map(column -> column.withValues(
                                DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(column.values()))
                                        .toArray()))
                        .toList(),
                texts,
                Records.NONE);
    }

    /** Appends blank rows on the data's own calendar. */
    public Table extendedBy(int steps) {
        return extendedBy(steps, columns.stream().map(Column::values).toList());
    }

    /**
     * The same, for a forecast of these columns' values. Where other columns are stamped at times of their own, as a
     * driver at midnight and an output at one o'clock, the new rows keep the calendar of the latest of these.
     */
    public Table extendedBy(int steps, List<double[]> outputs) {
        TimeAxis extended = time.extendedBy(steps, Steps.paceOf(outputs, columns));
        return new Table(
                extended,
                columns.stream().map(column -> padded(column, extended.size())).toList(),
                texts,
                Records.NONE);
    }

    private static Column padded(Column column, int rows) {
        double[] values = Column.blank(rows);
        System.arraycopy(column.values(), 0, values, 0, column.values().length);
        return column.withValues(values);
    }
}
