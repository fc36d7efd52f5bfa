package org.nmpcgraph.picture.answer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.TimeAxis;

/** Figures with ranges as people say them: with commas between thousands, and no digits that the range makes idle. */
public final class Amounts {
    private static final int DIGITS = 4;

    private Amounts() {}

    /** Such as "9,100 units (7,800 to 10,400)". */
    public static String of(Estimate estimate, String unit) {
        return valueOf(estimate, unit) + " (" + rangeOf(estimate) + ")";
    }

    /** The same, saying what the range is. */
    public static String explained(Estimate estimate, String unit) {
        return valueOf(estimate, unit) + " (90% range " + rangeOf(estimate) + ")";
    }

    public static String valueOf(Estimate estimate, String unit) {
        return withUnit(within(estimate, estimate.value()), unit);
    }

    public static String rangeOf(Estimate estimate) {
        return within(estimate, estimate.low()) + " to " + within(estimate, estimate.high());
    }

    /** A figure that has no range. */
    public static String of(double value, String unit) {
        return withUnit(write(value, Math.abs(value), DIGITS), unit);
    }

    /** The size of an error, which is never known well. */
    static String roughly(double value, String unit) {
        return withUnit(write(value, Math.abs(value), 2), unit);
    }

    /** With the sign turned so that the value is not negative, for a sentence that says "lower" or "higher". */
    static Estimate sizeOf(Estimate change) {
        return change.map(figure -> change.value() < 0 ? -figure : figure);
    }

    /** To the second digit of the range's width. */
    private static String within(Estimate estimate, double figure) {
        double width = estimate.high() - estimate.low();
        return width > 1e-9 * Math.abs(figure) ? write(figure, width, 2) : write(figure, Math.abs(figure), DIGITS);
    }

    private static String write(double figure, double size, int digitsOfSize) {
        if (!Double.isFinite(figure + size)) {
            return "–";
        }
        int decimals = size == 0 ? 0 : digitsOfSize - 1 - (int) Math.floor(Math.log10(size));
        BigDecimal rounded = BigDecimal.valueOf(figure)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }

    private static String withUnit(String figure, String unit) {
        return (figure + (unit.equals("%") ? "" : " ") + unit).strip();
    }

    /** Such as "from Feb 1983 to Dec 1984", or "in Feb 1983". */
    static String during(TimeAxis time, int first, int last) {
        return first == last
                ? "in " + AnswerWords.timeOf(time, first)
                : "from " + AnswerWords.timeOf(time, first) + " to " + AnswerWords.timeOf(time, last);
    }
}
