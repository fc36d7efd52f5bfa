package org.nmpcgraph.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nmpcgraph.graph.law.LawExpression;
import org.nmpcgraph.graph.law.LawOperation;

/** A formula laid out flat, for its value and all its derivatives in one pass there and one back. Immutable. */
final class Tape {
    private record Step(LawOperation operation, int first, int second, int result) {}

    /** The symbols' places, then the literals and the places of the steps' results. */
    private final double[] slots;

    private final Step[] steps;
    private final int result;

    /** The symbols get the first places, in this order. */
    Tape(LawExpression expression, List<String> symbols) {
        List<Double> laidOut = new ArrayList<>(Collections.nCopies(symbols.size(), 0.0));
        List<Step> found = new ArrayList<>();
        DoubleFunction<Integer> place = value -> {
            laidOut.add(value);
            return laidOut.size() - 1;
        };
        result = expression.fold(place, symbols::indexOf, (operation, arguments) -> {
            found.add(new Step(operation, arguments.get(0), arguments.get(arguments.size() - 1), place.apply(0)));
            return laidOut.size() - 1;
        });
        slots = laidOut.stream().mapToDouble(Double::doubleValue).toArray();
        steps = found.toArray(Step[]::new);
    }

    /** Readies a probe, whose first slots the caller then sets to the symbols' values. */
    void prepare(Probe probe) {
        if (probe.slots.length < slots.length) {
            probe.slots = new double[slots.length];
            probe.slopes = new double[slots.length];
        }
        System.arraycopy(slots, 0, probe.slots, 0, slots.length);
    }

    /** Leaves the derivative by each symbol in the probe. One that is not finite, as a root's at 0, counts as 0. */
    double run(Probe probe) {
        double[] values = probe.slots;
        double[] slopes = probe.slopes;
        for (Step step : steps) {
            values[step.result] = step.operation.apply(values[step.first], values[step.second]);
        }
        Arrays.fill(slopes, 0);
        slopes[result] = 1;
        for (int index = steps.length - 1; index >= 0; index--) {
            Step step = steps[index];
            double first = values[step.first];
            double second = values[step.second];
            slopes[step.first] +=
                    finite(slopes[step.result] * step.operation.slopeByFirst(first, second, values[step.result]));
            slopes[step.second] +=
                    finite(slopes[step.result] * step.operation.slopeBySecond(first, second, values[step.result]));
        }
        return values[result];
    }

    private static double finite(double slope) {
        return Double.isFinite(slope) ? slope : 0;
    }
}
