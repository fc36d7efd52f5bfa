package org.nmpcgraph.function;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Sign;

/**
 * Carries a surface on beyond its knots with the slope that it has at each point of an edge, so that a product stays a
 * product. Left to itself a {@link Surface} has one slope for a whole edge.
 */
public final class Margins {
    /**
     * How far the added knots lie out, in spans. The first is so near that what is done to keep the margin monotone
     * does not reach into the surface itself.
     */
    private static final double[] REACHES = {1e-3, 0.5, 2};

    private Margins() {}

    /**
     * Takes a function of standard scores, and leaves it as it is within its knots.
     *
     * @param steepness beyond them, its slopes are this many times those at its edges
     */
    public static MonotoneFunction around(MonotoneFunction function, double steepness) {
        if (function instanceof Curve && steepness == 1) {
            return function;
        }
        List<Axis> axes = function.axes();
        int columns = function.size() / axes.get(0).size();
        double[][] grid = new double[axes.get(0).size()][];
        Arrays.setAll(grid, row -> Arrays.copyOfRange(function.coefficients, row * columns, (row + 1) * columns));
        grid = withMoreRows(grid, axes.get(0), axes.get(axes.size() - 1).direction(), steepness);
        if (function instanceof Surface) {
            grid = transposed(
                    withMoreRows(transposed(grid), axes.get(1), axes.get(0).direction(), steepness));
        }
        List<Axis> wide = axes.stream().map(Margins::widened).toList();
        double[] coefficients =
                Arrays.stream(grid).flatMapToDouble(Arrays::stream).toArray();
        Ordering.enforce(Ordering.of(wide), coefficients);
        return MonotoneFunction.of(wide, coefficients);
    }

    private static Axis widened(Axis axis) {
        Knots knots = axis.knots();
        double span = knots.high() - knots.low();
        DoubleStream added = Arrays.stream(REACHES)
                .flatMap(reach -> DoubleStream.of(knots.low() - reach * span, knots.high() + reach * span));
        return axis.withKnots(new Knots(DoubleStream.concat(added, Arrays.stream(knots.breakpoints()))
                .sorted()
                .toArray()));
    }

    /** The rows follow each other along one axis, and each runs across the other. */
    private static double[][] withMoreRows(double[][] rows, Axis along, Sign across, double steepness) {
        Knots wide = widened(along).knots();
        double[][] more = new double[wide.coefficientCount()][];
        System.arraycopy(rows, 0, more, REACHES.length, rows.length);
        for (int outwards : new int[] {-1, 1}) {
            int edge = outwards < 0 ? 0 : rows.length - 1;
            double reached = along.knots().anchor(edge);
            double gap = reached - along.knots().anchor(edge - outwards);
            double[] line = rows[edge];
            for (int step = 0; step <= REACHES.length; step++) {
                int row = REACHES.length + edge + outwards * step;
                double share = (step == 0 ? 1 : steepness) * (wide.anchor(row) - reached) / gap;
                line = line.clone();
                for (int column = 0; column < line.length; column++) {
                    line[column] += share * (rows[edge][column] - rows[edge - outwards][column]);
                }
                more[row] = line = Isotonic.fit(line, across);
                reached = wide.anchor(row);
            }
        }
        return more;
    }

    private static double[][] transposed(double[][] grid) {
        double[][] turned = new double[grid[0].length][grid.length];
        for (int row = 0; row < grid.length; row++) {
            for (int column = 0; column < turned.length; column++) {
                turned[column][row] = grid[row][column];
            }
        }
        return turned;
    }
}
