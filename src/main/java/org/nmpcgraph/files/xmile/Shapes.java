package org.nmpcgraph.files.xmile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.files.equations.Digits;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Learned;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Sign;

/** Learned functions as tables. A table is level beyond its ends, so the straight continuations are added as terms. */
final class Shapes {
    /** Of a table's rise. */
    private static final double TOLERANCE = 4e-5;

    private static final int DIGITS = 7;

    private Shapes() {}

    /** Adds the function's tables, and returns how to call it with its inputs. */
    static Function<List<Formula>, Formula> tabulate(Learned.Spline spline, Equations equations) {
        Function<List<Formula>, Formula> inside =
                spline.inputTitles().size() == 1 ? curve(spline, equations) : surface(spline, equations);
        return inputs -> {
            Formula formula = inside.apply(inputs);
            for (int axis = 0; axis < inputs.size(); axis++) {
                Formula below = inputs.get(axis).plus(-spline.knots(axis).low()).atMost(Formula.Constant.ZERO);
                Formula above =
                        inputs.get(axis).plus(-spline.knots(axis).high()).atLeast(Formula.Constant.ZERO);
                formula = formula.plus(spline.slopeBeyond(axis, Sign.MINUS), below)
                        .plus(spline.slopeBeyond(axis, Sign.PLUS), above);
            }
            return formula;
        };
    }

    private static Function<List<Formula>, Formula> curve(Learned.Spline curve, Equations equations) {
        Lookup table = table(curve.name(), curve.function(), equations);
        return inputs -> table.at(inputs.get(0));
    }

    /** XMILE has no table of two inputs, but a spline surface is a sum of curves of one input, weighted by the other. */
    private static Function<List<Formula>, Formula> surface(Learned.Spline spline, Equations equations) {
        MonotoneFunction surface = spline.function();
        Axis first = surface.axes().get(0);
        Axis second = surface.axes().get(1);
        List<Lookup> weights = new ArrayList<>();
        List<Lookup> rows = new ArrayList<>();
        for (int row = 0; row < first.size(); row++) {
            double[] unit = new double[first.size()];
            unit[row] = 1;
            double[] ofRow = Arrays.copyOfRange(surface.coefficients(), row * second.size(), (row + 1) * second.size());
            weights.add(table(
                    equations.name(spline.name() + " weight " + (row + 1)),
                    MonotoneFunction.of(List.of(first), unit),
                    equations));
            rows.add(table(
                    equations.name(spline.name() + " row " + (row + 1)),
                    MonotoneFunction.of(List.of(second), ofRow),
                    equations));
        }
        return inputs -> IntStream.range(0, rows.size())
                .mapToObj(row ->
                        weights.get(row).at(inputs.get(0)).times(rows.get(row).at(inputs.get(1))))
                .reduce(Formula::plus)
                .orElseThrow();
    }

    private static Lookup table(String name, MonotoneFunction curve, Equations equations) {
        double[] inputs = Arrays.stream(
                        Digits.kept(DIGITS, new Learned.Spline(name, curve, "", List.of()).points(0, TOLERANCE)))
                .distinct()
                .toArray();
        return equations.lookup(
                name,
                inputs,
                Digits.kept(
                        DIGITS,
                        Arrays.stream(inputs)
                                .map(input -> curve.value(input, 0))
                                .toArray()));
    }
}
