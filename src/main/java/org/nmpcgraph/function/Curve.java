package org.nmpcgraph.function;

import java.util.List;

/** The function behind a coupling. Beyond its knots it goes on straight, with the slope it has at the end. */
public final class Curve extends MonotoneFunction {
    private final Span[] spans;
    private final Parabola[] pieces;

    Curve(Axis axis, double[] coefficients) {
        super(List.of(axis), coefficients);
        spans = axis.knots().spans;
        pieces = new Parabola[spans.length];
        for (int index = 0; index < spans.length; index++) {
            pieces[index] = spans[index].blend(coefficients, 0);
        }
    }

    public double value(double input) {
        return value(input, 0);
    }

    @Override
    public double value(double first, double second, Probe probe) {
        Parabola piece = pieces[probe.first.moveTo(first, spans)];
        probe.firstSlope = piece.slopeAt(probe.first.along);
        return piece.at(probe.first.along);
    }

    @Override
    public void addGradient(Probe probe, double factor, double[] target, int offset) {
        spans[probe.first.span].addWeights(probe.first.along, factor, target, offset);
    }
}
