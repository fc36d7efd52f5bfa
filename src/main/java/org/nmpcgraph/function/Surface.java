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
    private final Span[] firstSpans;
    private final Span[] secondSpans;

    private final int columns;
    private final Edge firstLow;
    private final Edge firstHigh;
    private final Edge secondLow;
    private final Edge secondHigh;

    /** For each pair of spans, row by row. */
    private final Patch[] patches;

    /** A parabola in the second input, each of whose terms is a parabola in the first. */
    private record Patch(Parabola constant, Parabola linear, Parabola square) {}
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
        firstSpans = levelBeyond(first.knots());
        secondSpans = levelBeyond(second.knots());
        columns = second.size();
        int rows = first.size();
        firstLow = edge(first.knots(), 0, columns, 1, columns);
        firstHigh = edge(first.knots(), rows - 2, columns, 1, columns);
        secondLow = edge(second.knots(), 0, 1, columns, rows);
        secondHigh = edge(second.knots(), columns - 2, 1, columns, rows);
        patches = new Patch[firstSpans.length * secondSpans.length];
        for (int index = 0; index < patches.length; index++) {
            patches[index] = patch(index / secondSpans.length, index % secondSpans.length);
        }
    }

    private static Span[] levelBeyond(Knots knots) {
        Span[] spans = knots.spans.clone();
        spans[0] = spans[0].levelled();
        spans[spans.length - 1] = spans[spans.length - 1].levelled();
        return spans;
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

    private Patch patch(int firstSpan, int secondSpan) {
        Span row = firstSpans[firstSpan];
        Span column = secondSpans[secondSpan];
        Parabola top = column.blend(coefficients, row.first() * columns);
        Parabola middle = column.blend(coefficients, (row.first() + 1) * columns);
        Parabola bottom = column.blend(coefficients, (row.first() + 2) * columns);
        Parabola constant = row.blend(top.constant(), middle.constant(), bottom.constant());
        return new Patch(
                row.isBeyond() ? constant.withSlope(firstEdge(firstSpan).meanSlope()) : constant,
                column.isBeyond()
                        ? new Parabola(secondEdge(secondSpan).meanSlope(), 0, 0)
                        : row.blend(top.linear(), middle.linear(), bottom.linear()),
                row.blend(top.square(), middle.square(), bottom.square()));
    }

    @Override
    public double value(double first, double second, Probe probe) {
        int row = probe.first.moveTo(first, firstSpans);
        Patch patch = patches[row * secondSpans.length + probe.second.moveTo(second, secondSpans)];
        double x = probe.first.along;
        double y = probe.second.along;
        double linear = patch.linear.at(x);
        double square = patch.square.at(x);
        probe.firstSlope = patch.constant.slopeAt(x) + y * (patch.linear.slopeAt(x) + y * patch.square.slopeAt(x));
        probe.secondSlope = linear + 2 * y * square;
        return patch.constant.at(x) + y * (linear + y * square);
    }

    @Override
    public void addGradient(Probe probe, double factor, double[] target, int offset) {
        Span row = firstSpans[probe.first.span];
        Span column = secondSpans[probe.second.span];
        double x = probe.first.along;
        double y = probe.second.along;
        int top = offset + row.first() * columns;
        double ofTop = factor * row.left().at(x);
        double ofBottom = factor * row.right().at(x);
        column.addWeights(y, ofTop, target, top);
        column.addWeights(y, factor - ofTop - ofBottom, target, top + columns);
        column.addWeights(y, ofBottom, target, top + 2 * columns);
        if (row.isBeyond()) {
            firstEdge(probe.first.span).addGradient(factor * x, target, offset);
        }
        if (column.isBeyond()) {
            secondEdge(probe.second.span).addGradient(factor * y, target, offset);
        }
    }

    private Edge firstEdge(int span) {
        return span == 0 ? firstLow : firstHigh;
    }

    private Edge secondEdge(int span) {
        return span == 0 ? secondLow : secondHigh;
    }
}
