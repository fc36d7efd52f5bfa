package org.nmpcgraph.improvement;

import java.math.BigDecimal;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/** A column that moves almost exactly with an output. It may be the output in disguise, and no cause at all. */
public record Twin(String column, String output) {
    private static final double CORRELATION = 0.8;

    /** Their changes are noisier, and need only show that it is more than a common trend. */
    private static final double CORRELATION_OF_CHANGES = 0.5;

    /** How far a copy may depart from the output, in its spread. */
    private static final Range ROUNDING = new Range(1e-4, 0.03);

    public static Optional<Twin> of(Column column, Column output) {
        int[] rows = Vectors.present(column.values(), output.values());
        double[] own = Vectors.at(column.values(), rows);
        double[] theirs = Vectors.at(output.values(), rows);
        double ofChanges =
                Errors.correlation(Errors.present(Errors.changesOf(own)), Errors.present(Errors.changesOf(theirs)));
        boolean isTwin =
                Math.abs(Errors.correlation(own, theirs)) > CORRELATION && Math.abs(ofChanges) > CORRELATION_OF_CHANGES;
        return isTwin ? Optional.of(new Twin(column.name(), output.name())) : Optional.empty();
    }

    /**
     * Whether it is the output in other units, but for rounding. Two steady trends are copies of each other too, but
     * then neither tells anything of the other.
     */
    static boolean isCopy(Column column, Column output) {
        int[] rows = Vectors.present(column.values(), output.values());
        double[] own = Vectors.at(column.values(), rows);
        double[] theirs = Vectors.at(output.values(), rows);
        double apart = Math.sqrt(Math.max(0, 1 - Math.pow(Errors.correlation(own, theirs), 2)));
        // Rounding to a digit is off by 0.29 of it. Whole numbers are too coarse to tell a copy by.
        return rows.length > 2 && apart < ROUNDING.clamp(0.35 * Math.hypot(lastDigitOf(own), lastDigitOf(theirs)));
    }

    /** The finest decimal place that the values use, in their spread. */
    private static double lastDigitOf(double[] values) {
        double[] places = Vectors.map(
                values, value -> BigDecimal.valueOf(value).stripTrailingZeros().scale());
        return Math.pow(10, -StatUtils.max(places)) / Scale.of(values).spread();
    }

    public String question() {
        return "“" + column + "” moves almost exactly with “" + output + "”. Will its future values be known?";
    }
}
