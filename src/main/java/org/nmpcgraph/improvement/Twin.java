package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;

/** A column that moves almost exactly with an output. It may be the output in disguise, and no cause at all. */
public record Twin(String column, String output) {
    private static final double CORRELATION = 0.8;

    /** Their changes are noisier, and need only show that it is more than a common trend. */
    private static final double CORRELATION_OF_CHANGES = 0.5;

    /** So many of the latest rows tell. */
    private static final int ROWS = 2500;

    public static Optional<Twin> of(Column column, Column output) {
        int[] all = IntStream.range(0, column.values().length)
                .filter(row -> !Double.isNaN(column.values()[row] + output.values()[row]))
                .toArray();
        int[] rows = Arrays.copyOfRange(all, Math.max(0, all.length - ROWS), all.length);
        double[] own =
                Arrays.stream(rows).mapToDouble(row -> column.values()[row]).toArray();
        double[] theirs =
                Arrays.stream(rows).mapToDouble(row -> output.values()[row]).toArray();
        return Optional.of(new Twin(column.name(), output.name()))
                .filter(any -> Math.abs(Errors.correlation(own, theirs)) > CORRELATION
                        && Math.abs(Errors.correlation(changesOf(own), changesOf(theirs))) > CORRELATION_OF_CHANGES);
    }

    private static double[] changesOf(double[] values) {
        return Errors.present(Errors.changesOf(values));
    }

    public String question() {
        return "“" + column + "” moves almost exactly with “" + output + "”. Will its future values be known?";
    }
}
