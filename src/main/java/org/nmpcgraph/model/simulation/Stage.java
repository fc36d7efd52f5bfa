package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;

/** The values of all nodes at one instant, with the local derivatives that solving and sensitivities both need. */
final class Stage {
    final Network network;
    final double[] value;
    final double[] signals;

    /** For each state, the value that the stage starts from. */
    final double[] base;

    /** A node changes with an input by its gain times the edge's partial. The gain is 0 at a limit. */
    final double[] gain;

    final double[] partial;
    final boolean[] atLimit;
    final Probe[] probes;

    /** For each block, the inverse of one less its tears' derivatives by each other, row by row. */
    final double[][] loopInverse;

    MonotoneFunction[] functions = new MonotoneFunction[0];
    double integralLength;
    double differenceLength;

    /** For each node, its constant plus its disturbances. The stages of one simulator share it. */
    private final double[] offset;

    Stage(Network network, double[] offset) {
        this.network = network;
        this.offset = offset;
        int nodes = network.nodeCount();
        value = new double[nodes];
        gain = new double[nodes];
        atLimit = new boolean[nodes];
        partial = network.weight.clone();
        signals = new double[network.signals.size()];
        base = new double[network.stateCount()];
        probes = Stream.generate(Probe::new).limit(nodes).toArray(Probe[]::new);
        loopInverse = Arrays.stream(network.blocks)
                .map(block -> new double[block.tears() * block.tears()])
                .toArray(double[][]::new);
    }

    void use(MonotoneFunction[] newFunctions) {
        functions = newFunctions;
        Arrays.fill(value, 0);
        for (Probe probe : probes) {
            probe.reset();
        }
    }

    /** Computes a run of nodes in order, each held within its range. */
    void computeAll(int from, int to) {
        for (int node = from; node < to; node++) {
            double unlimited = compute(node);
            boolean limited = unlimited < network.lower[node] || unlimited > network.upper[node];
            atLimit[node] = limited;
            value[node] = limited ? holdAtLimit(node, unlimited) : unlimited;
        }
    }

    private double holdAtLimit(int node, double unlimited) {
        gain[node] = 0;
        return clamp(node, unlimited);
    }

    double clamp(int node, double unlimited) {
        return unlimited < network.lower[node]
                ? network.lower[node]
                : unlimited > network.upper[node] ? network.upper[node] : unlimited;
    }

    /** What a node's inputs make of it, regardless of its range. Sets its gain and partials, but not its value. */
    double compute(int node) {
        Operation operation = network.operation[node];
        if (operation == Operation.FUNCTION) {
            return function(node) + offset[node];
        }
        double sum = offset[node];
        for (int edge = network.firstEdge[node]; edge < network.firstEdge[node + 1]; edge++) {
            sum += partial[edge] * value[network.source[edge]];
        }
        if (operation == Operation.INTEGRAL) {
            gain[node] = integralLength;
            return base[network.slot[node]] + integralLength * sum;
        }
        if (operation == Operation.DIFFERENCE) {
            gain[node] = 1 / differenceLength;
            return (sum - base[network.slot[node]]) / differenceLength;
        }
        gain[node] = 1;
        return operation == Operation.SUM ? sum : signals[network.slot[node]];
    }

    private double function(int node) {
        int edge = network.firstEdge[node];
        int lastEdge = network.firstEdge[node + 1] - 1;
        Probe probe = probes[node];
        double result = functions[network.slot[node]].value(
                value[network.source[edge]], value[network.source[lastEdge]], probe);
        // A curve has one edge, so its first slope must be written last.
        partial[lastEdge] = probe.secondSlope();
        partial[edge] = probe.firstSlope();
        gain[node] = 1;
        return result;
    }

    /** The change of a node, given the changes of its inputs. */
    double tangent(int node, double[] changes) {
        double sum = 0;
        for (int edge = network.firstEdge[node]; edge < network.firstEdge[node + 1]; edge++) {
            sum += partial[edge] * changes[network.source[edge]];
        }
        return gain[node] * sum;
    }
}
