package org.nmpcgraph.function;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.nmpcgraph.graph.Range;

/** The breakpoints of a clamped quadratic B-spline along one input. It has one more coefficient than breakpoints. */
public final class Knots {
    /** How far breakpoints follow the density of the samples rather than lie evenly. */
    private static final double DENSITY_SHARE = 0.5;

    private static final double NARROWEST_SPAN = 1e-4;

    /** A span is widened by less than one part in so many at each end. */
    private static final int GRID_LINES = 32;

    private final double[] breakpoints;

    /** From the one below all knots to the one above. */
    final Span[] spans;

    /** Takes two or more finite, strictly ascending breakpoints. */
    public Knots(double... breakpoints) {

        int intervals = breakpoints.length - 1;
        if (intervals < 1) {
            throw new IllegalArgumentException("a spline needs two or more knots");
        }
        this.breakpoints = breakpoints.clone();
        spans = new Span[intervals + 2];
        for (int i = 0; i < intervals; i++) {
            spans[i + 1] = between(i);
        }
        // The end knots belong to the spans between, so that a slope there does not depend on the way to it.
        double low = breakpoints[0];
        double high = breakpoints[intervals];
        spans[0] = spans[1].goingOnFrom(low, Double.NEGATIVE_INFINITY, Math.nextDown(low));
        spans[intervals + 1] = spans[intervals].goingOnFrom(high, Math.nextUp(high), Double.POSITIVE_INFINITY);
    }

    private Span between(int interval) {
        double low = breakpoints[interval];
        double high = breakpoints[interval + 1];
        double width = high - low;
        if (!Double.isFinite(width) || width <= 0) {
            throw new IllegalArgumentException("the knots must ascend");
        }
        double leftShare = width / (high - before(interval));
        double rightShare = width / (after(interval + 2) - low);
        return new Span(
                low,
                high,
                low,
                interval,
                new Parabola(leftShare, -2 * leftShare / width, leftShare / width / width),
                new Parabola(0, 0, rightShare / width / width));
    }

    /** Spans the samples, which are standard scores, with shorter intervals where they are dense. */
    public static Knots over(double[] samples, int intervals) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        double low = sorted[0];
        double span = sorted[sorted.length - 1] - low;
        if (span < NARROWEST_SPAN * (1 + Math.abs(low))) {
            return even(low - 1, low + 1, intervals);
        }
        double[] breakpoints = new double[intervals + 1];
        breakpoints[0] = roundedOut(low, low + span).min();
        breakpoints[intervals] = roundedOut(low, low + span).max();
        // A value that most rows share, such as no rain, would otherwise draw the breakpoints to itself.
        double[] distinct = withoutRepeats(sorted);
        int below = 0;
        for (int i = 1; i < intervals; i++) {
            double level = (double) i / intervals;
            while (progress(distinct, below + 1) < level) {
                below++;
            }
            double from = progress(distinct, below);
            double share = (level - from) / (progress(distinct, below + 1) - from);
            breakpoints[i] = distinct[below] + share * (distinct[below + 1] - distinct[below]);
        }
        return new Knots(breakpoints);
    }

    public static Knots even(double low, double high, int intervals) {
        double[] breakpoints = new double[intervals + 1];
        Arrays.setAll(breakpoints, i -> low + (high - low) * i / intervals);
        return new Knots(breakpoints);
    }

    private static double[] withoutRepeats(double[] sorted) {
        double least = 1e-6 * (sorted[sorted.length - 1] - sorted[0]);
        double[] distinct = sorted.clone();
        int count = 1;
        for (double value : sorted) {
            if (value - distinct[count - 1] > least) {
                distinct[count++] = value;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    /** Runs from 0 at the lowest sample to 1 at the highest, partly by rank and partly by value. */
    private static double progress(double[] sorted, int index) {
        int last = sorted.length - 1;
        double byValue = (sorted[index] - sorted[0]) / (sorted[last] - sorted[0]);
        return DENSITY_SHARE * index / last + (1 - DENSITY_SHARE) * byValue;
    }

    /** Widens a span of standard scores to round ones, so that a model file gives away no measurement at its ends. */
    public static Range roundedOut(double low, double high) {
        double grid = Math.scalb(1.0, Math.getExponent(high - low)) / GRID_LINES;
        return high > low
                ? new Range(grid * Math.floor(low / grid), grid * Math.ceil(high / grid))
                : new Range(low, high);
    }

    public double[] breakpoints() {
        return breakpoints.clone();
    }

    public double low() {
        return breakpoints[0];
    }

    public double high() {
        return breakpoints[breakpoints.length - 1];
    }

    public int coefficientCount() {
        return breakpoints.length + 1;
    }

    /** Where a coefficient acts (its Greville abscissa): a straight line has its own values there as coefficients. */
    public double anchor(int coefficient) {
        return (before(coefficient) + after(coefficient)) / 2;
    }

    /** The coefficient of the spline that follows a function; exact if that is quadratic between breakpoints. */
    double coefficientFor(DoubleUnaryOperator function, int coefficient) {
        double ends = function.applyAsDouble(before(coefficient)) + function.applyAsDouble(after(coefficient));
        return 2 * function.applyAsDouble(anchor(coefficient)) - ends / 2;
    }

    private double before(int coefficient) {
        return breakpoints[Math.max(coefficient - 1, 0)];
    }

    private double after(int coefficient) {
        return breakpoints[Math.min(coefficient, breakpoints.length - 1)];
    }

    Knots mapped(DoubleUnaryOperator rising) {
        return new Knots(Arrays.stream(breakpoints).map(rising).toArray());
    }
}
