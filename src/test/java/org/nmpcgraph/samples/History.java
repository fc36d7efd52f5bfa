package org.nmpcgraph.samples;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** All that happened in a sample. Its file leaves the outputs of the last rows blank, for the user to forecast. */
final class History {
    private final String timeName;
    private final int rowsAhead;
    private final List<Series> columns;
    private final List<Row> rows = new ArrayList<>();

    record Series(String name, int decimals, boolean isOutput) {
        static Series driver(String name, int decimals) {
            return new Series(name, decimals, false);
        }

        static Series output(String name, int decimals) {
            return new Series(name, decimals, true);
        }
    }

    private record Row(String time, double[] values) {}

    History(String timeName, int rowsAhead, Series... columns) {
        this.timeName = timeName;
        this.rowsAhead = rowsAhead;
        this.columns = List.of(columns);
    }

    void add(Object time, double... values) {
        rows.add(new Row(time.toString(), values));
    }

    /** The values of a column after the last measurement. */
    double[] outcomeOf(String name) {
        int column = columns.stream().map(Series::name).toList().indexOf(name);
        return rows.stream()
                .skip(rows.size() - rowsAhead)
                .mapToDouble(row -> row.values()[column])
                .toArray();
    }

    String csv() {
        StringBuilder csv =
                new StringBuilder(columns.stream().map(Series::name).collect(joining(",", timeName + ",", "\n")));
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            boolean future = index >= rows.size() - rowsAhead;
            csv.append(row.time());
            for (int column = 0; column < columns.size(); column++) {
                Series series = columns.get(column);
                csv.append(',');
                if (!(future && series.isOutput())) {
                    csv.append(String.format(Locale.ROOT, "%." + series.decimals() + "f", row.values()[column]));
                }
            }
            csv.append('\n');
        }
        return csv.toString();
    }
}
