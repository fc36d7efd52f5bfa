package org.nmpcgraph.calibration.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.function.Probe;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Equations (25) and (27): the monotone spline of least squares through a calibration set, (26) or (28). Bends cost a
 * little, the more the noisier the set is, which also settles the spline where it has no records.
 *
 * @param second ignored by a curve
 * @param wanted the output at each row; NaN leaves the row out
 */
record Regression(double[] first, double[] second, double[] wanted) {
    private static final int MOST_CURVE_INTERVALS = 8;
    private static final int MOST_SURFACE_INTERVALS = 3;

    /** No record pulls harder than one whose deviation is this many times the mean. */
    private static final double GROSS = 3;

    /** A function counts as varying by at least this share of the noise, so that a flat one is not endlessly stiff. */
    private static final double LEAST_SIGNAL = 1e-4;

    /** Keeps the equations regular where neither records nor bends have a say. */
    private static final double ATTACHMENT = 1e-6;

    /** A function with the old one's directions, and knots across the inputs. */
    MonotoneFunction replace(MonotoneFunction old) {
        List<Axis> axes = axesLike(old.axes());
        MonotoneFunction start = MonotoneFunction.following(axes, old::value);
        double[] coefficients = start.coefficients();
        OrderedLeastSquares equations = new OrderedLeastSquares(start.size());
        double stiffness = addRecords(equations, start);
        int rows = axes.get(0).size();
        int columns = start.size() / rows;
        for (int index = 0; index < coefficients.length; index++) {
            double[] weights = new double[coefficients.length];
            weights[index] = 1;
            equations.add(weights, coefficients[index], ATTACHMENT);
            addBend(equations, axes.get(0), index / columns, index, columns, stiffness / columns);
            if (axes.size() == 2) {
                addBend(equations, axes.get(1), index % columns, index, 1, stiffness / rows);
            }
        }
        return MonotoneFunction.of(axes, equations.solve(Ordering.of(axes)).orElse(coefficients));
    }

    private List<Axis> axesLike(List<Axis> old) {
        int root = (int) Math.sqrt(Errors.count(wanted));
        int intervals =
                old.size() == 1 ? Math.min(root / 2, MOST_CURVE_INTERVALS) : Math.min(root / 5, MOST_SURFACE_INTERVALS);
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : old) {
            axes.add(axis.withKnots(Knots.over(extremes(axes.isEmpty() ? first : second), Math.max(1, intervals))));
        }
        return axes;
    }

    private static double[] extremes(double[] values) {
        double least = values[0];
        double greatest = values[0];
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return new double[] {least, greatest};
    }

    /** Returns the records' squared deviation from the function, over the function's own variance. */
    private double addRecords(OrderedLeastSquares equations, MonotoneFunction function) {
        Probe probe = new Probe();
        double limit = GROSS * meanDeviation(function, probe);
        double[] weights = new double[function.size()];
        double sum = 0;
        double squares = 0;
        double noise = 0;
        for (int row = 0; row < wanted.length; row++) {
            if (!Double.isNaN(wanted[row])) {
                double value = function.value(first[row], second[row], probe);
                double deviation = Math.max(-limit, Math.min(limit, wanted[row] - value));
                Arrays.fill(weights, 0);
                function.addGradient(probe, 1, weights, 0);
                equations.add(weights, value + deviation, 1);
                sum += value;
                squares += value * value;
                noise += deviation * deviation;
            }
        }
        double signal = squares - sum * sum / Errors.count(wanted);
        return noise == 0 ? 0 : noise / Math.max(signal, LEAST_SIGNAL * noise);
    }

    private double meanDeviation(MonotoneFunction function, Probe probe) {
        double sum = 0;
        for (int row = 0; row < wanted.length; row++) {
            if (!Double.isNaN(wanted[row])) {
                sum += Math.abs(wanted[row] - function.value(first[row], second[row], probe));
            }
        }
        return sum / Errors.count(wanted);
    }

    /** Asks for the same slope on both sides of a coefficient, which has the given rank along the axis. */
    private static void addBend(
            OrderedLeastSquares equations, Axis axis, int rank, int index, int stride, double stiffness) {
        if (rank > 0 && rank < axis.size() - 1) {
            double[] weights = new double[equations.size()];
            weights[index - stride] = 1 / axis.gapAfter(rank - 1);
            weights[index + stride] = 1 / axis.gapAfter(rank);
            weights[index] = -weights[index - stride] - weights[index + stride];
            equations.add(weights, 0, stiffness);
        }
    }
}
