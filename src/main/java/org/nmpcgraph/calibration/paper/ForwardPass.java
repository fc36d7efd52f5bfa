package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * Equation (29) for every node. The net function ends at measured parameters. What cannot be computed from them at one
 * row (latent stocks, blanks, rates of change, latent loops) comes from solving the state equation with each measured
 * stock put back on its measurements.
 */
final class ForwardPass {
    private final Network network;
    private final List<Element> elements;
    private final Solver solver;
    private final double[] times;

    /** By node; NaN where there is no measurement. */
    private final double[][] measured;

    private final int[] measuredStocks;

    ForwardPass(FitProblem problem, List<Element> elements, Solver solver) {
        network = problem.network();
        this.elements = elements;
        this.solver = solver;
        times = new double[solver.rows()];
        Arrays.setAll(times, problem.timeline()::time);
        double[] blank = new double[times.length];
        Arrays.fill(blank, Double.NaN);
        measured = new double[network.nodeCount()][];
        Arrays.fill(measured, blank);
        int[] nodes = problem.outputNodes();
        for (int output = 0; output < nodes.length; output++) {
            int node = nodes[output];
            measured[node] = preferring(measured[node], limited(node, problem.measured()[output]));
        }
        measuredStocks =
                Arrays.stream(nodes).filter(node -> network.stockAt(node) >= 0).toArray();
    }

    /** Nothing if the state equation diverges. */
    Optional<Memory> run(Constants constants) {
        Trajectory solved = new Trajectory(network.nodeCount(), times.length);
        boolean complete = solver.solve(constants, simulator -> {
            solved.record(simulator);
            for (int node : measuredStocks) {
                double measurement = measured[node][simulator.row()];
                if (!Double.isNaN(measurement)) {
                    simulator.setState(network.stockAt(node), measurement);
                }
            }
        });
        return complete ? Optional.of(memorise(solved, constants)) : Optional.empty();
    }

    private Memory memorise(Trajectory solved, Constants constants) {
        double[][] net = new double[network.nodeCount()][];
        double[][] value = new double[network.nodeCount()][];
        Arrays.setAll(net, solved::of);
        Arrays.setAll(value, node -> preferring(measured[node], net[node]));
        Memory memory = new Memory(times, net, value);
        for (Element element : elements) {
            solver.checkpoint();
            int node = element.output();
            if (element instanceof Element.Instant instant) {
                net[node] = limited(node, instant.forward(memory, constants.functions()));
                value[node] = preferring(measured[node], net[node]);
            } else if (element instanceof Integration) {
                net[node] = integral(net[node], value[node]);
            }
        }
        return memory;
    }

    /** Adds up the steps that a stock took, leaving out the jumps back to its measurements. */
    private static double[] integral(double[] reached, double[] leftFrom) {
        double[] integral = reached.clone();
        for (int row = 1; row < integral.length; row++) {
            integral[row] = integral[row - 1] + reached[row] - leftFrom[row - 1];
        }
        return integral;
    }

    private double[] preferring(double[] preferred, double[] otherwise) {
        double[] values = new double[times.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = Double.isNaN(preferred[row]) ? otherwise[row] : preferred[row];
        }
        return values;
    }

    /** Equation (1): a state variable stays within its range. */
    private double[] limited(int node, double[] values) {
        return Arrays.stream(values).map(network.rangeOf(node)::clamp).toArray();
    }
}
