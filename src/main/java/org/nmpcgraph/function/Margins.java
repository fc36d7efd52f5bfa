package org.nmpcgraph.function;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Sign;

/**
 * Carries a function on beyond its knots by adding more. Left to itself a {@link Surface} has one slope for a whole
 * edge; in a margin it is steep where it was steep within, so that a product stays a product.
 */
public final class Margins {
    /**
     * How far the added knots lie out, in spans. The first is so near that nothing done to the margin reaches into the
     * function itself.
     */
    private static final double[] REACHES = {1e-3, 0.5, 2};

    /** The say that one axis's margins have in shaping the other's. */
    private static final double WEIGHT_OF_MARGIN = 1e-6;

    /** The columns of a grid of coefficients: the way the function rises across them, and how much each counts. */
    private record Columns(Sign direction, double[] weights) {
        static Columns of(int count, Sign direction, int inEachMargin) {
            double[] weights = new double[count + 2 * inEachMargin];
            Arrays.fill(weights, WEIGHT_OF_MARGIN);
            Arrays.fill(weights, inEachMargin, inEachMargin + count, 1);
            return new Columns(direction, weights);
        }

        double sumOf(double[] row) {
            double sum = 0;
            for (int column = 0; column < row.length; column++) {
                sum += weights[column] * row[column];
            }
            return sum;
        }

        /** Columns that would overtake each other go on together. */
        double[] inOrder(double[] row) {
            DoubleUnaryOperator turned = value -> direction.factor() * value;
            return Arrays.stream(Isotonic.rising(Arrays.stream(row).map(turned).toArray(), weights))
                    .map(turned)
                    .toArray();
        }
    }

    /** How a function goes on along one input. */
    public enum Outlook {
        /** With the slope that it has at the edge. */
        STEADY(1, 1),
        /** The slope falls to a quarter within half a span, and to all but nothing within two. */
        DAMPED(0.25, 0.01);

        private final double inside;
        private final double outside;

        Outlook(double inside, double outside) {
            this.inside = inside;
            this.outside = outside;
        }

        /** The share of the slope that is left at an added knot, counted outwards from 0. */
        double shareAt(int knot) {
            return knot == 0 ? 1 : knot == 1 ? inside : outside;
        }
    }

    private Margins() {}

    /** Takes a function of standard scores and an outlook for each input, and leaves it as it is within its knots. */
    public static MonotoneFunction around(MonotoneFunction function, List<Outlook> outlooks) {
        if (function instanceof Curve && outlooks.get(0) == Outlook.STEADY) {
            return function;
        }
        Axis first = function.axes().get(0);
        Axis last = function.axes().get(function.axes().size() - 1);
        int width = function.size() / first.size();
        double[][] grid = new double[first.size()][];
        Arrays.setAll(grid, row -> Arrays.copyOfRange(function.coefficients, row * width, (row + 1) * width));
        grid = withMoreRows(grid, first, Columns.of(width, last.direction(), 0), outlooks.get(0));
        if (function instanceof Surface) {
            Columns widened = Columns.of(first.size(), first.direction(), REACHES.length);
            grid = transposed(withMoreRows(transposed(grid), last, widened, outlooks.get(1)));
        }
        List<Axis> axes = function.axes().stream().map(Margins::widened).toList();
        double[] coefficients =
                Arrays.stream(grid).flatMapToDouble(Arrays::stream).toArray();
        Ordering.enforce(Ordering.of(axes), coefficients);
        return MonotoneFunction.of(axes, coefficients);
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

    /**
     * An edge keeps its mean slope, shared among the columns as their whole rises are. Its own slopes would say the
     * same of a product, but they are the least certain part of a fit.
     */
    private static double[][] withMoreRows(double[][] rows, Axis along, Columns columns, Outlook outlook) {
        Knots wide = widened(along).knots();
        double[][] more = new double[wide.coefficientCount()][];
        System.arraycopy(rows, 0, more, REACHES.length, rows.length);
        double[] rises = plus(rows[rows.length - 1], -1, rows[0]);
        for (int outwards : new int[] {-1, 1}) {
            int edge = outwards < 0 ? 0 : rows.length - 1;
            double anchor = along.knots().anchor(edge);
            double gap = anchor - along.knots().anchor(edge - outwards);
            double[] lastStep = plus(rows[edge], -1, rows[edge - outwards]);
            int moved = REACHES.length + edge;
            more[moved] = columns.inOrder(plus(rows[edge], (wide.anchor(moved) - anchor) / gap, lastStep));
            double atEdge = columns.sumOf(lastStep) / (gap * columns.sumOf(rises));
            double pace = Double.isFinite(atEdge) ? atEdge : 0;
            for (int row = moved + outwards; row >= 0 && row < more.length; row += outwards) {
                double distance = wide.anchor(row) - wide.anchor(row - outwards);
                double fading = outlook.shareAt(Math.abs(row - moved) - 1);
                more[row] = columns.inOrder(plus(more[row - outwards], fading * pace * distance, rises));
            }
        }
        return more;
    }

    private static double[] plus(double[] row, double factor, double[] other) {
        double[] sum = new double[row.length];
        Arrays.setAll(sum, column -> row[column] + factor * other[column]);
        return sum;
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
