package org.nmpcgraph.picture.chart;

import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.series.TimeAxis;

/** Axes whose labels depend on neither the system's locale nor its time zone. */
final class Axes {
    private static final double MILLIS_A_DAY = 86_400_000;
    private static final TimeZone UTC = TimeZone.getTimeZone("UTC");

    private Axes() {}

    static NumberAxis values() {
        NumberAxis axis = new NumberAxis();
        axis.setStandardTickUnits(new RoundSteps());
        axis.setAutoRangeIncludesZero(false);
        axis.setTickLabelInsets(new RectangleInsets(8, 4, 8, 6));
        return axis;
    }

    static NumberAxis numbers(@Nullable String label) {
        NumberAxis axis = values();
        axis.setLabel(label == null ? null : ChartStyle.caption(label, 40));
        axis.setTickLabelInsets(new RectangleInsets(4, 20, 2, 20));
        return axis;
    }

    static ValueAxis of(TimeAxis time) {
        return time.isCalendar() ? dates() : numbers(time.name().isBlank() ? null : time.name());
    }

    /** Where each row lies on the axis that {@link #of} makes. */
    static double[] positions(TimeAxis time) {
        double[] positions = new double[time.size()];
        for (int row = 0; row < positions.length; row++) {
            positions[row] = time.isCalendar() ? Math.rint(time.at(row) * MILLIS_A_DAY) : time.at(row);
        }
        return positions;
    }

    private static DateAxis dates() {
        TickUnits units = new TickUnits();
        addSteps(units, DateTickUnitType.MILLISECOND, "HH:mm:ss.SSS", 1, 10, 100, 500);
        addSteps(units, DateTickUnitType.SECOND, "HH:mm:ss", 1, 5, 15, 30);
        addSteps(units, DateTickUnitType.MINUTE, "d MMM HH:mm", 1, 5, 15, 30);
        addSteps(units, DateTickUnitType.HOUR, "d MMM HH:mm", 1, 3, 6, 12);
        addSteps(units, DateTickUnitType.DAY, "d MMM yyyy", 1, 2, 7, 14);
        addSteps(units, DateTickUnitType.MONTH, "MMM yyyy", 1, 2, 3, 6);
        addSteps(units, DateTickUnitType.YEAR, "yyyy", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000);
        DateAxis axis = new DateAxis(null, UTC, Locale.ENGLISH);
        axis.setStandardTickUnits(units);
        axis.setTickLabelInsets(new RectangleInsets(4, 16, 2, 16));
        return axis;
    }

    @SuppressWarnings("JavaUtilDate") // JFreeChart knows no other.
    private static void addSteps(TickUnits units, DateTickUnitType type, String pattern, int... multiples) {
        GregorianCalendar calendar = new GregorianCalendar(UTC, Locale.ENGLISH);
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ENGLISH);
        format.setCalendar(calendar);
        for (int multiple : multiples) {
            units.add(new DateTickUnit(type, multiple, format));
        }
    }

    /** Steps of 1, 2 or 5 times any power of ten. */
    private static final class RoundSteps implements TickUnitSource {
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
            double least = size > 0 && Double.isFinite(size) ? size : 1;
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double ratio = least / power - 1e-9;
            return new NumberTickUnit(power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10)) {
                @Override
                public String valueToString(double value) {
                    return Numerals.rounded(Math.rint(value / getSize()) * getSize(), 13);
                }
            };
        }
    }
}
