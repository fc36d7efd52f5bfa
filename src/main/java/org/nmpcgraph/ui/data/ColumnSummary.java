package org.nmpcgraph.ui.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.picture.Extremes;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.series.BetweenHint;
import org.nmpcgraph.series.Categories;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/**
 * What the window shows of a column, worked out once and off the JavaFX thread.
 *
 * @param outline x and y of each point of its small plot, in a unit square with y downwards
 */
record ColumnSummary(Column column, int missing, String range, double[] outline, Optional<Between> hint) {
    private static final int PLOTTED_SLICES = 70;

    /** Takes a table in which the categories stand as numbers. */
    static List<ColumnSummary> of(Table table, Categories categories) {
        return table.columns().stream()
                .map(column -> of(column, table.time()))
                .map(summary -> categories.names().contains(summary.column().name())
                        ? summary.ofCategory(categories.textsOf(summary.column().name()))
                        : summary)
                .toList();
    }

    /** The row count and the first and last time. */
    static String extentOf(Table table) {
        String span = ", " + table.time().label(0) + " to " + table.time().label(table.rowCount() - 1);
        return table.holdsOnlyRecords()
                ? Counts.of(
                                table.records().tables().stream()
                                        .mapToLong(Table::rowCount)
                                        .sum(),
                                "row") + " in " + RecordBar.describe(table.records()) + span
                : Counts.of(table.rowCount(), "row") + span;
    }

    private ColumnSummary ofCategory(List<String> texts) {
        List<String> values = texts.stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return new ColumnSummary(
                column,
                missing,
                Counts.of(values.size(), "value") + ": " + String.join(", ", values),
                outline,
                Optional.empty());
    }

    boolean isEmpty() {
        return missing == column.values().length;
    }

    String missingInWords() {
        if (isEmpty()) {
            return "all missing";
        }
        return missing == 0 ? "none missing" : String.format(Locale.ROOT, "%,d missing", missing);
    }

    private static ColumnSummary of(Column column, TimeAxis time) {
        DoubleSummaryStatistics known = Arrays.stream(column.values())
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();

        return new ColumnSummary(
                column,
                column.missingCount(),
                range(known),
                outline(column.values(), time, known),
                BetweenHint.of(column));
    }

    private static String range(DoubleSummaryStatistics known) {
        if (known.getCount() == 0) {
            return "";
        }
        String lowest = Figures.value(known.getMin());
        return known.getMin() == known.getMax() ? "always " + lowest : lowest + " to " + Figures.value(known.getMax());
    }

    /** The lowest and highest value of each slice of time, so that no peak is lost. */
    private static double[] outline(double[] values, TimeAxis time, DoubleSummaryStatistics known) {
        DoubleStream.Builder points = DoubleStream.builder();
        double duration = time.at(values.length - 1) - time.at(0);
        double spread = known.getMax() - known.getMin();
        int end = 0;
        while (end < values.length) {
            int start = end;
            do {
                end++;
            } while (end < values.length && time.at(end) - time.at(start) < duration / PLOTTED_SLICES);
            for (int row : Extremes.among(values, start, end)) {
                points.add(duration > 0 ? (time.at(row) - time.at(0)) / duration : 0.5);
                points.add(spread > 0 ? (known.getMax() - values[row]) / spread : 0.5);
            }
        }
        return points.build().toArray();
    }
}
