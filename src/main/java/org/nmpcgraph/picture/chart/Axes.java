package org.nmpcgraph.picture.chart;

import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.series.TimeAxis;

/** Axes whose labels depend on neither the system's locale nor its time zone. */
final class Axes {
    private Axes() {}

    static NumberAxis values() {
        NumberAxis axis = new NumberAxis();
        axis.setStandardTickUnits(new RoundSteps("", 0));
        axis.setAutoRangeIncludesZero(false);
        axis.setTickLabelInsets(new RectangleInsets(5, 4, 5, 6));
        return axis;
    }

    static NumberAxis numbers(@Nullable String label) {
        NumberAxis axis = values();
        axis.setLabel(label == null ? null : ChartStyle.caption(label, 40));
        axis.setTickLabelInsets(new RectangleInsets(4, 20, 2, 20));
        return axis;
    }

    static NumberAxis wholeNumbers(@Nullable String label) {
        NumberAxis axis = numbers(label);
        axis.setStandardTickUnits(new RoundSteps("", 1));
        return axis;
    }

    static NumberAxis seconds() {
        NumberAxis axis = numbers(null);
        axis.setStandardTickUnits(new RoundSteps(" s", 0));
        return axis;
    }

    static ValueAxis of(TimeAxis time) {
        if (time.isCalendar()) {
            return new CalendarTicks(CalendarPeriod.of(time).orElse(null));
        }
        String label = time.name().isBlank() ? null : time.name();
        return IntStream.range(0, time.size()).allMatch(row -> time.at(row) % 1 == 0)
                ? wholeNumbers(label)
                : numbers(label);
    }

    /** Where each row lies on the axis that {@link #of} makes. */
    static double[] positions(TimeAxis time) {
        double[] positions = new double[time.size()];
        for (int row = 0; row < positions.length; row++) {
            positions[row] = time.at(row);
        }
        return positions;
    }

    /** Steps of 1, 2 or 5 times any power of ten. */
    private record RoundSteps(String suffix, double smallest) implements TickUnitSource {
        @Override
        public TickUnit getLargerTickUnit(TickUnit unit) {
            return getCeilingTickUnit(1.01 * unit.getSize());
        }

        @Override
        public TickUnit getCeilingTickUnit(TickUnit unit) {
            return getCeilingTickUnit(unit.getSize());
        }

        @Override
        public TickUnit getCeilingTickUnit(double size) {
            double least = size > 0 && Double.isFinite(size) ? Math.max(size, smallest) : 1;
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double ratio = least / power - 1e-9;
            return new NumberTickUnit(power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10)) {
                @Override
                public String valueToString(double value) {
                    return Numerals.rounded(Math.rint(value / getSize()) * getSize(), 13) + suffix;
                }
            };
        }
    }
}
