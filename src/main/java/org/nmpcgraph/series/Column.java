package org.nmpcgraph.series;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One series of a table.
 *
 * @param unit free text; empty for none
 * @param values one a row, NaN where missing. They are shared, not copied: nobody may write to them.
 */
public record Column(String name, String unit, double[] values) {

    public int missingCount() {
        int missing = 0;
        for (double value : values) {
            if (Double.isNaN(value)) {
                missing++;
            }
        }
        return missing;
    }

    /** Whether every value is missing. */
    public boolean isEmpty() {
        return Arrays.stream(values).allMatch(Double::isNaN);
    }

    public Column withValues(double[] newValues) {
        return new Column(name, unit, newValues);
    }

    /** The values of a column with nothing in it. */
    public static double[] blank(int rows) {
        double[] values = new double[rows];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column
                && name.equals(column.name)
                && unit.equals(column.unit)
                && Arrays.equals(values, column.values);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + values.length;
    }

    @Override
    public String toString() {
        return name + " [" + unit + "] " + Arrays.toString(Arrays.copyOf(values, Math.min(values.length, 20)));
    }
}
