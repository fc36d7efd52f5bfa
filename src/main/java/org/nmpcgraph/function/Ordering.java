package org.nmpcgraph.function;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.graph.Sign;

/**
 * One linear constraint that keeps a spline strictly monotone: a coefficient exceeds its neighbour by a margin.
 *
 * @param axis the input along which the two are neighbours
 */
public record Ordering(int lower, int upper, double margin, int axis) {
    /** Stands for the number 0 in place of a coefficient, which makes the constraint a bound on the other. */
    public static final int ZERO = -1;

    /** The least rise over the span of the knots, in standard scores. */
    private static final double LEAST_RISE = 1e-8;

    /** All constraints of a coefficient grid, each after those that raise its lower coefficient. */
    public static List<Ordering> of(List<Axis> axes) {
        Axis first = axes.get(0);
        int columns = axes.size() == 2 ? axes.get(1).size() : 1;
        List<Ordering> orderings = new ArrayList<>();
        for (int rowRank = 0; rowRank < first.size(); rowRank++) {
            int row = indexOfRank(first, rowRank);
            for (int columnRank = 0; columnRank < columns; columnRank++) {
                int column = columns == 1 ? 0 : indexOfRank(axes.get(1), columnRank);
                if (rowRank > 0) {
                    orderings.add(toward(row * columns + column, row, columns, first, 0));
                }
                if (columnRank > 0) {
                    orderings.add(toward(row * columns + column, column, 1, axes.get(1), 1));
                }
            }
        }
        return orderings;
    }

    /** Raises coefficients just enough to meet constraints that are ordered as {@link #of} orders them. */
    public static void enforce(List<Ordering> orderings, double[] coefficients) {
        for (Ordering ordering : orderings) {
            if (ordering.upper == ZERO) {
                coefficients[ordering.lower] = Math.min(coefficients[ordering.lower], -ordering.margin);
            } else {
                coefficients[ordering.upper] =
                        Math.max(coefficients[ordering.upper], at(ordering.lower, coefficients) + ordering.margin);
            }
        }
    }

    private static int indexOfRank(Axis axis, int rank) {
        return axis.direction() == Sign.PLUS ? rank : axis.size() - 1 - rank;
    }

    private static Ordering toward(int upper, int index, int stride, Axis axis, int axisIndex) {
        int step = axis.direction().factor();
        double gap = axis.gapAfter(Math.min(index, index - step));
        return new Ordering(upper - step * stride, upper, LEAST_RISE * gap, axisIndex);
    }

    /** How far the constraint is from being violated; negative if it is. */
    public double slack(double[] coefficients) {
        return at(upper, coefficients) - at(lower, coefficients) - margin;
    }

    private static double at(int index, double[] coefficients) {
        return index == ZERO ? 0 : coefficients[index];
    }

    public Ordering shiftedBy(int offset) {
        return new Ordering(lower == ZERO ? ZERO : lower + offset, upper == ZERO ? ZERO : upper + offset, margin, axis);
    }
}
