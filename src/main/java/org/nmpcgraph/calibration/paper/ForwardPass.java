package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Operation;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;

/**
 * Equation (29) for every node. The net function ends at measured parameters. What cannot be computed from them at one
 * row (latent stocks, blanks, rates of change, latent loops) comes from solving the state equation with each measured
 * stock put back on its measurements.
 */
record ForwardPass(FitProblem problem, List<Element> elements, int substeps) {

    /** Nothing if the state equation diverges. */
    Optional<Memory> run(Constants constants) {
        Network network = problem.network();
        int rows = problem.lastMeasuredRow() + 1;
        double[][] measured = Vectors.table(network.nodeCount(), node -> Column.blank(rows));
        int[] nodes = problem.outputNodes();
        for (int output = 0; output < nodes.length; output++) {
            measured[nodes[output]] =
                    preferring(measured[nodes[output]], limited(nodes[output], problem.measured()[output]));
        }
        Trajectory solved = new Trajectory(network.nodeCount(), rows);
        Simulator simulator = new Simulator(network, problem.timeline(), substeps);
        Simulator.Outcome outcome = simulator.run(constants, rows - 1, () -> {
            solved.record(simulator);
            for (int node : nodes) {
                if (network.stockAt(node) >= 0 && !Double.isNaN(measured[node][simulator.row()])) {
                    simulator.setState(network.stockAt(node), measured[node][simulator.row()]);
                }
            }
        });
        return outcome == Simulator.Outcome.SOLVED
                ? Optional.of(memorise(solved, measured, constants))
                : Optional.empty();
    }

    private Memory memorise(Trajectory solved, double[][] measured, Constants constants) {
        double[][] net = Vectors.table(measured.length, solved::of);
        double[][] value = Vectors.table(measured.length, node -> preferring(measured[node], net[node]));
        Memory memory = new Memory(Vectors.of(solved.rows(), problem.timeline()::time), net, value);
        for (Element element : elements) {
            int node = element.output();
            if (element.isInstant()) {
                net[node] = limited(node, element.forward(memory, constants.functions()));
                value[node] = preferring(measured[node], net[node]);
            }
            // A stock's steps are added up, without the jumps back to its measurements.
            for (int row = 1; element.node().operation() == Operation.INTEGRAL && row < solved.rows(); row++) {
                net[node][row] += net[node][row - 1] - value[node][row - 1];
            }
        }
        return memory;
    }

    private static double[] preferring(double[] preferred, double[] otherwise) {
        return Vectors.of(preferred.length, row -> Double.isNaN(preferred[row]) ? otherwise[row] : preferred[row]);
    }

    /** Equation (1): a state variable stays within its range. */
    private double[] limited(int node, double[] values) {
        return Vectors.map(values, problem.network().rangeOf(node)::clamp);
    }
}
