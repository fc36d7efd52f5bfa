package org.nmpcgraph.function;

import java.util.List;

/**
 * The function behind a modulator: a tensor spline whose coefficients are ordered along rows and columns, which
 * reaches products, saturation and substitution alike.
 *
 * <p>Beyond an edge it goes on with that edge's mean slope. The local slope would differ along the edge, and far
 * enough out that difference would overturn the other input's direction.
 */
public final class Surface extends MonotoneFunction {
    private final Knots firstKnots;
    private final Knots secondKnots;
    private final int columns;
    private final Edge firstLow;
    private final Edge firstHigh;
    private final Edge secondLow;
    private final Edge secondHigh;

    /** The pairs of coefficients across one edge: pair i is {@code start + i * along} and that plus {@code across}. */
    private record Edge(int start, int along, int across, int pairs, double weight, double meanSlope) {

        void addGradient(double factor, double[] target, int offset) {
            for (int i = 0; i < pairs; i++) {
                target[offset + start + i * along + across] += factor * weight;
                target[offset + start + i * along] -= factor * weight;
            }
        }
    }

    Surface(Axis first, Axis second, double[] coefficients) {
        super(List.of(first, second), coefficients);
        firstKnots = first.knots();
        secondKnots = second.knots();
        columns = second.size();
        int rows = first.size();
        firstLow = edge(firstKnots, 0, columns, 1, columns);
        firstHigh = edge(firstKnots, rows - 2, columns, 1, columns);
        secondLow = edge(secondKnots, 0, 1, columns, rows);
        secondHigh = edge(secondKnots, columns - 2, 1, columns, rows);
    }

    private Edge edge(Knots knots, int index, int across, int along, int pairs) {
        double gap = knots.anchor(index + 1) - knots.anchor(index);
        int start = index * across;
        double sum = 0;
        for (int i = 0; i < pairs; i++) {
            sum += coefficients[start + i * along + across] - coefficients[start + i * along];
        }
        double weight = 1 / (gap * pairs);
        return new Edge(start, along, across, pairs, weight, weight * sum);
    }

    @Override
    public double value(double first, double second, Probe probe) {
        Basis row = probe.first;
        Basis column = probe.second;
        firstKnots.locate(first, row);
        secondKnots.locate(second, column);
        double[] grid = coefficients;
        int top = row.interval * columns + column.interval;
        int middle = top + columns;
        int bottom = middle + columns;
        double topValue = column.blend(grid[top], grid[top + 1], grid[top + 2]);
        double middleValue = column.blend(grid[middle], grid[middle + 1], grid[middle + 2]);
        double bottomValue = column.blend(grid[bottom], grid[bottom + 1], grid[bottom + 2]);
        probe.firstSlope = row.beyond == 0
                ? row.slope(topValue, middleValue, bottomValue)
                : firstEdge(row).meanSlope();
        probe.secondSlope = column.beyond == 0
                ? row.blend(
                        column.slope(grid[top], grid[top + 1], grid[top + 2]),
                        column.slope(grid[middle], grid[middle + 1], grid[middle + 2]),
                        column.slope(grid[bottom], grid[bottom + 1], grid[bottom + 2]))
                : secondEdge(column).meanSlope();
        return row.blend(topValue, middleValue, bottomValue)
                + row.beyond * probe.firstSlope
                + column.beyond * probe.secondSlope;
    }

    @Override
    public void addGradient(Probe probe, double factor, double[] target, int offset) {
        Basis row = probe.first;
        Basis column = probe.second;
        int top = offset + row.interval * columns;
        column.addWeights(factor * row.leftWeight, target, top);
        column.addWeights(factor * (1 - row.leftWeight - row.rightWeight), target, top + columns);
        column.addWeights(factor * row.rightWeight, target, top + 2 * columns);
        if (row.beyond != 0) {
            firstEdge(row).addGradient(factor * row.beyond, target, offset);
        }
        if (column.beyond != 0) {
            secondEdge(column).addGradient(factor * column.beyond, target, offset);
        }
    }

    private Edge firstEdge(Basis basis) {
        return basis.beyond < 0 ? firstLow : firstHigh;
    }

    private Edge secondEdge(Basis basis) {
        return basis.beyond < 0 ? secondLow : secondHigh;
    }
}
