package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.Inverse;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;

/** The curve of a coupling or the surface of a modulator. */
record Learned(int link, int[] inputs, int output) implements Element.Instant {
    @Override
    public double[] forward(Memory memory, List<MonotoneFunction> functions) {
        MonotoneFunction function = functions.get(link);
        double[] first = firstInput(memory);
        double[] second = lastInput(memory);
        Probe probe = new Probe();
        double[] values = new double[memory.rows()];
        Arrays.setAll(values, row -> function.value(first[row], second[row], probe));
        return values;
    }

    /** For a modulator this is (34): the point of the level line that is nearest to the memorised inputs (33). */
    @Override
    public double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions) {
        Inverse inverse = new Inverse(functions.get(link));
        double[] first = firstInput(memory);
        double[] second = lastInput(memory);
        double[] values = new double[wanted.length];
        Arrays.setAll(
                values,
                row -> Double.isNaN(wanted[row])
                        ? Double.NaN
                        : inverse.nearest(wanted[row], first[row], second[row], input));
        return values;
    }

    double[] firstInput(Memory memory) {
        return memory.value()[inputs[0]];
    }

    /** A curve's only input once more, which it ignores. */
    double[] lastInput(Memory memory) {
        return memory.value()[inputs[inputs.length - 1]];
    }
}
