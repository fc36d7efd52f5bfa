package org.nmpcgraph.files.equations;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;
import org.nmpcgraph.graph.Sign;

/** A table of numbers that calibration has learned, which formulas call by its name. */
public sealed interface Learned extends Callee {
    /** A link's curve or surface. The title says in the user's words what it gives, and each input has one too. */
    record Spline(String name, MonotoneFunction function, String title, List<String> inputTitles) implements Learned {
        private static final int MOST_PIECES = 48;

        @Override
        public DoubleBinaryOperator evaluator() {
            Probe probe = new Probe();
            return (first, second) -> function.value(first, second, probe);
        }

        /** Such as "Sales, by Price." */
        public String heading() {
            return title + ", by " + String.join(" and ", inputTitles) + ".";
        }

        public Knots knots(int axis) {
            return function.axes().get(axis).knots();
        }

        /** Below or above the knots the slope is the same whatever the other input. */
        public double slopeBeyond(int axis, Sign side) {
            double edge = side == Sign.MINUS ? knots(axis).low() : knots(axis).high();
            double outwards = side.factor() * (knots(axis).high() - knots(axis).low());
            DoubleUnaryOperator along =
                    along(axis, knots(function.axes().size() - 1 - axis).low());
            return (along.applyAsDouble(edge + outwards) - along.applyAsDouble(edge)) / outwards;
        }

        /** Points from the first knot to the last, between which straight lines miss it by no more than a share of its rise. */
        public double[] points(int axis, double tolerance) {
            List<DoubleUnaryOperator> lines = Arrays.stream(
                            knots(function.axes().size() - 1 - axis).breakpoints())
                    .mapToObj(other -> along(axis, other))
                    .toList();
            DoubleSummaryStatistics values =
                    Arrays.stream(function.coefficients()).summaryStatistics();
            double allowed = tolerance * (values.getMax() - values.getMin());
            double[] knots = knots(axis).breakpoints();
            DoubleStream.Builder points = DoubleStream.builder().add(knots[0]);
            for (int knot = 1; knot < knots.length; knot++) {
                double low = knots[knot - 1];
                double high = knots[knot];
                double sag = lines.stream()
                        .mapToDouble(line -> Math.abs(line.applyAsDouble((low + high) / 2)
                                - (line.applyAsDouble(low) + line.applyAsDouble(high)) / 2))
                        .max()
                        .orElseThrow();
                int pieces = Math.min(MOST_PIECES, 1 + (int) Math.sqrt(sag / (allowed + Double.MIN_NORMAL)));
                IntStream.rangeClosed(1, pieces).forEach(piece -> points.add(low + (high - low) * piece / pieces));
            }
            return points.build().toArray();
        }

        private DoubleUnaryOperator along(int axis, double other) {
            return input -> axis == 0 ? function.value(input, other) : function.value(other, input);
        }
    }

    /** Values by days since 1970-01-01, each of which holds until the next. The last only says where the table ends. */
    record Dated(String name, NavigableMap<Double, Double> values) implements Learned {
        @Override
        public DoubleBinaryOperator evaluator() {
            return (day, unused) ->
                    Objects.requireNonNull(values.floorEntry(day)).getValue();
        }
    }

    /** A value for each whole number from 0 on, such as each hour. */
    record Slots(String name, double[] values) implements Learned {
        @Override
        public DoubleBinaryOperator evaluator() {
            return (slot, unused) -> values[(int) slot];
        }
    }

    /**
     * A sum of waves over a phase that is counted in cycles.
     *
     * @param sizes of a sine and a cosine for each harmonic in turn
     */
    record Waves(String name, int firstHarmonic, double[] sizes) implements Learned {
        @Override
        public DoubleBinaryOperator evaluator() {
            return (phase, unused) -> IntStream.range(0, sizes.length)
                    .mapToDouble(wave -> {
                        int harmonic = firstHarmonic + wave / 2;
                        double angle = 2 * Math.PI * harmonic * phase;
                        return sizes[wave] * (wave % 2 == 0 ? Math.sin(angle) : Math.cos(angle));
                    })
                    .sum();
        }
    }
}
