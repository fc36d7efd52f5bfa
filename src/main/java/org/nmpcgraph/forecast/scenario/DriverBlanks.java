package org.nmpcgraph.forecast.scenario;

import java.util.Arrays;
import java.util.BitSet;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.forecast.unknown.DriverPaths;
import org.nmpcgraph.forecast.unknown.DriverRecord;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/**
 * Which of a driver's rows after the origin are not known.
 *
 * @param filled over all rows, as the model would be given them
 * @param future the rows after the origin, NaN where neither the data nor the scenario say
 * @param open of those rows, the ones to draw. The others are held or repeated.
 * @param holes how many of the open rows lie between values of the data
 */
record DriverBlanks(Parameter driver, Column column, double[] filled, double[] future, BitSet open, int holes) {

    static DriverBlanks of(Parameter driver, Column column, DriverPlan plan, ScenarioRunner outset) {
        int origin = outset.origin();
        double[] filled = outset.forecaster().valuesOf(driver);
        double[] values = filled.clone();
        BitSet open = new BitSet();
        int[] rows = Vectors.present(column.values());
        int end = plan.future() == DriverPlan.Future.DATA ? Math.max(origin, rows[rows.length - 1]) : origin;

        int usual = usualGap(Arrays.stream(rows).filter(row -> row <= origin).toArray());
        for (int index = 1; index < rows.length && rows[index] <= end; index++) {
            if (rows[index] > origin && rows[index] - rows[index - 1] > usual) {
                open.set(Math.max(origin, rows[index - 1]) + 1, rows[index]);
            }
        }
        open.stream().forEach(row -> values[row] = Double.NaN);
        Arrays.fill(values, end + 1, values.length, Double.NaN);
        if (plan.future() == DriverPlan.Future.UNKNOWN || plan.future() == DriverPlan.Future.DATA) {
            open.set(end + 1, values.length);
        }
        plan.values().writeInto(values, outset.table().time(), origin, driver.between());
        Arrays.stream(Vectors.present(values)).forEach(open::clear);
        return new DriverBlanks(
                driver,
                column,
                filled,
                Arrays.copyOfRange(values, origin + 1, values.length),
                open.get(origin + 1, values.length),
                open.get(0, end + 1).cardinality());
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    boolean hasPastToDrawFrom() {
        return Errors.count(Arrays.copyOf(column.values(), pastRows())) >= DriverPaths.FEWEST_ROWS;
    }

    int firstRow() {
        return Vectors.present(column.values())[0];
    }

    DriverRecord recordFrom(int firstRow) {
        return new DriverRecord(Arrays.copyOfRange(filled, firstRow, pastRows()), future, driver);
    }

    /** The column with the open rows taken from a path. */
    Column along(double[] path) {
        double[] values = column.values().clone();
        int pastRows = pastRows();
        // A gap at the origin must not be filled from the new future.
        values[pastRows - 1] = filled[pastRows - 1];
        open.stream().forEach(ahead -> values[pastRows + ahead] = path[ahead]);
        return column.withValues(values);
    }

    private int pastRows() {
        return filled.length - future.length;
    }

    /** A gap is a hole if it is longer than 19 in 20 of those in the driver's past. The rest are its own pace. */
    private static int usualGap(int[] rows) {
        double[] gaps = Vectors.of(Math.max(0, rows.length - 1), index -> rows[index + 1] - rows[index]);
        return gaps.length < DriverPaths.FEWEST_ROWS
                ? Integer.MAX_VALUE
                : (int) Math.ceil(Errors.percentile(gaps, 1 - Paths.TAIL));
    }
}
