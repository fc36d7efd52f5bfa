package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Columns of numbers over one time axis. Two tables are equal if their contents are. */
public record Table(TimeAxis time, List<Column> columns) {

    public Table {
        columns = List.copyOf(columns);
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

    /** The rows from {@code from} up to but not including {@code to}. */
    public Table slice(int from, int to) {
        return new Table(
                time.slice(from, to),
                columns.stream()
                        .map(column -> column.withValues(Arrays.copyOfRange(column.values(), from, to)))
                        .toList());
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
                columns.stream().map(column -> padded(column, extended.size())).toList());
    }

    private static Column padded(Column column, int rows) {
        double[] values = Column.blank(rows);
        System.arraycopy(column.values(), 0, values, 0, column.values().length);
        return column.withValues(values);
    }
}
