package org.nmpcgraph.function;

import java.util.List;

/** The function behind a coupling. Beyond its knots it goes on straight, with the slope it has at the end. */
public final class Curve extends MonotoneFunction {
    private final Knots knots;

    Curve(Axis axis, double[] coefficients) {
        super(List.of(axis), coefficients);
        knots = axis.knots();
    }

    public double value(double input) {
        return value(input, 0);
    }

    @Override
    public double value(double first, double second, Probe probe) {
        Basis basis = probe.first;
        knots.locate(first, basis);
        double left = coefficients[basis.interval];
        double middle = coefficients[basis.interval + 1];
        double right = coefficients[basis.interval + 2];
        probe.firstSlope = basis.slope(left, middle, right);
        return basis.blend(left, middle, right) + basis.beyond * probe.firstSlope;
    }

    @Override
    public void addGradient(Probe probe, double factor, double[] target, int offset) {
        Basis basis = probe.first;
        basis.addWeights(factor, target, offset);
        if (basis.beyond != 0) {
            int first = offset + basis.interval;
            double reach = factor * basis.beyond;
            target[first] += reach * basis.leftSlope;
            target[first + 1] -= reach * (basis.leftSlope + basis.rightSlope);
            target[first + 2] += reach * basis.rightSlope;
        }
    }
}
