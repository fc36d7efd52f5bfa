package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;

/** Learned functions as tables. A table is level beyond its ends, so the straight continuations are added as terms. */
final class Shapes {
    /** Straight pieces for each piece of a spline. */
    private static final int PIECES = 16;

    private Shapes() {}

    /** Adds the function's tables, and returns how to call it with its inputs. */
    static Function<List<Formula>, Formula> tabulate(MonotoneFunction function, String name, Equations equations) {
        Function<List<Formula>, Formula> inside =
                function.axes().size() == 1 ? curve(function, name, equations) : surface(function, name, equations);
        return inputs -> {
            Formula formula = inside.apply(inputs);
            for (int axis = 0; axis < inputs.size(); axis++) {
                Knots knots = function.axes().get(axis).knots();
                double span = knots.high() - knots.low();
                Formula below = inputs.get(axis).plus(-knots.low()).atMost(Formula.of(0));
                Formula above = inputs.get(axis).plus(-knots.high()).atLeast(Formula.of(0));
                formula = formula.plus(below.times(slope(function, axis, knots.low(), -span)))
                        .plus(above.times(slope(function, axis, knots.high(), span)));
            }
            return formula;
        };
    }

    private static Function<List<Formula>, Formula> curve(MonotoneFunction curve, String name, Equations equations) {
        Lookup table = table(curve, name + " curve", equations);
        return inputs -> table.at(inputs.get(0));
    }

    /** XMILE has no table of two inputs, but a spline surface is a sum of curves of one input, weighted by the other. */
    private static Function<List<Formula>, Formula> surface(
            MonotoneFunction surface, String name, Equations equations) {
        Axis first = surface.axes().get(0);
        Axis second = surface.axes().get(1);
        List<Lookup> weights = new ArrayList<>();
        List<Lookup> rows = new ArrayList<>();
        for (int row = 0; row < first.size(); row++) {
            double[] unit = new double[first.size()];
            unit[row] = 1;
            double[] ofRow = Arrays.copyOfRange(surface.coefficients(), row * second.size(), (row + 1) * second.size());
            weights.add(table(MonotoneFunction.of(List.of(first), unit), name + " weight " + (row + 1), equations));
            rows.add(table(MonotoneFunction.of(List.of(second), ofRow), name + " row " + (row + 1), equations));
        }
        return inputs -> IntStream.range(0, rows.size())
                .mapToObj(row ->
                        weights.get(row).at(inputs.get(0)).times(rows.get(row).at(inputs.get(1))))
                .reduce(Formula::plus)
                .orElseThrow();
    }

    private static Lookup table(MonotoneFunction curve, String name, Equations equations) {
        double[] knots = curve.axes().get(0).knots().breakpoints();
        double[] inputs = IntStream.rangeClosed(0, PIECES * (knots.length - 1))
                .mapToDouble(point -> {
                    int piece = Math.min(point / PIECES, knots.length - 2);
                    return knots[piece] + (knots[piece + 1] - knots[piece]) * (point - piece * PIECES) / PIECES;
                })
                .distinct()
                .toArray();
        return equations.lookup(
                name, inputs, Arrays.stream(inputs).map(x -> curve.value(x, 0)).toArray());
    }

    /** Beyond an edge the slope is the same whatever the other input. */
    private static double slope(MonotoneFunction function, int axis, double edge, double outwards) {
        double other =
                function.axes().get(function.axes().size() - 1 - axis).knots().low();
        DoubleUnaryOperator along = x -> axis == 0 ? function.value(x, other) : function.value(other, x);
        return (along.applyAsDouble(edge + outwards) - along.applyAsDouble(edge)) / outwards;
    }
}
