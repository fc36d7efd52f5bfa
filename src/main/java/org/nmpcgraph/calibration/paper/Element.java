package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.function.Inverse;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Node;
import org.nmpcgraph.model.simulation.NodeRole;
import org.nmpcgraph.model.simulation.Operation;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * One node of a network, as a step of the two passes. An integrative coupling is a function followed by an integration,
 * and a differential coupling is a differentiation followed by a function.
 */
record Element(int output, Node node) {

    /** In the network's order of computation. */
    static List<Element> allOf(Network network) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(index -> new Element(index, network.nodes().get(index)))
                .filter(own -> own.node.role() != NodeRole.AHEAD
                        && own.inputs().length > 0
                        && own.node.operation() != Operation.DIFFERENCE)
                .toList();
    }

    /** A differentiation reads only the level. */
    int[] inputs() {
        return node.role() == NodeRole.CHANGE ? new int[] {node.inputs()[1]} : node.inputs();
    }

    /** Whether its output at a row depends on that row alone. */
    boolean isInstant() {
        return node.role() != NodeRole.CHANGE && node.operation() != Operation.INTEGRAL;
    }

    /** Equation (29) for an instant one: the output at each row, from the memorised inputs. */
    double[] forward(Memory memory, List<MonotoneFunction> functions) {
        if (node.operation() == Operation.FUNCTION) {
            MonotoneFunction function = functions.get(node.slot());
            Probe probe = new Probe();
            return Vectors.of(
                    memory.rows(), row -> function.value(input(0, memory)[row], input(1, memory)[row], probe));
        }
        double[] sums = Vectors.of(memory.rows(), row -> node.constant());
        for (int input = 0; input < node.inputs().length; input++) {
            Vectors.addMultiple(node.weights()[input], input(input, memory), sums);
        }
        return sums;
    }

    /** Equation (30): what one input should be at each row for the output to be as wanted. NaN stands for unknown. */
    double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions) {
        if (node.operation() == Operation.FUNCTION) {
            // For a modulator this is (34): the point of the level line that is nearest to the memorised inputs (33).
            Inverse inverse = new Inverse(functions.get(node.slot()));
            double[] first = input(0, memory);
            double[] second = input(1, memory);
            return Vectors.of(
                    wanted.length,
                    row -> Double.isNaN(wanted[row])
                            ? Double.NaN
                            : inverse.nearest(wanted[row], first[row], second[row], input));
        }
        double[] deviations = Errors.between(wanted, memory.net()[output]);
        double[] values = input(input, memory).clone();
        if (node.role() == NodeRole.CHANGE) {
            Vectors.addMultiple(1, integralOf(deviations, memory.times()), values);
        } else {
            // Equations (35) and (36): an equal share of the deviation, with the sign that the input has in the sum.
            double share = 1 / (node.inputs().length * node.weights()[input]);
            Vectors.addMultiple(share, isInstant() ? deviations : slopesOf(deviations, memory.times()), values);
        }
        return values;
    }

    /** A curve's second input is its first once more, which it ignores. */
    double[] input(int index, Memory memory) {
        int[] inputs = inputs();
        return memory.value()[inputs[Math.min(index, inputs.length - 1)]];
    }

    /** That leaves a constant open. Section IV.C settles every ambiguity by staying nearest to the memorised input. */
    private static double[] integralOf(double[] deviations, double[] times) {
        double[] known = Vectors.map(deviations, own -> Double.isNaN(own) ? 0 : own);
        double[] integral = new double[times.length];
        for (int row = 1; row < integral.length; row++) {
            integral[row] = integral[row - 1] + (times[row] - times[row - 1]) * (known[row - 1] + known[row]) / 2;
        }
        double mean = StatUtils.mean(integral);
        return Vectors.of(times.length, row -> Double.isNaN(deviations[row]) ? Double.NaN : integral[row] - mean);
    }

    /** At each row, the slope between the nearest known values on either side; at the ends, on one side. */
    private static double[] slopesOf(double[] values, double[] times) {
        int[] known = Vectors.present(values);
        return Vectors.of(values.length, row -> {
            int found = Arrays.binarySearch(known, row);
            int before = (found >= 0 ? found : -found - 1) - 1;
            int after = Math.abs(found + 1);
            int from = before >= 0 ? known[before] : row;
            int to = after < known.length ? known[after] : row;
            return (values[to] - values[from]) / (times[to] - times[from]);
        });
    }
}
