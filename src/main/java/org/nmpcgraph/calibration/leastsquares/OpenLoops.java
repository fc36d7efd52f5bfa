package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;

/**
 * Opens the loops without delay at their measured members: whatever reads one then reads its measurements. A first fit of
 * the closed loop has many minima, and in some an accounting identity makes an output seem to be fitted perfectly. Opened,
 * it is a plain regression.
 */
final class OpenLoops {
    private OpenLoops() {}

    /** A problem with the same links and states, so that its constants serve the given one. */
    static FitProblem of(FitProblem problem) {
        Network closed = problem.network();
        Structure structure = closed.structure();
        Scaling scaling = closed.scaling();
        Graph graph = structure.graph();
        Map<String, Scale> scales = new LinkedHashMap<>(scaling.scales());
        Map<String, double[]> readings = new HashMap<>();
        for (int output = 0; output < problem.outputs().size(); output++) {
            if (isInLoop(problem, output)) {
                String variable =
                        structure.originOf(problem.outputs().get(output).id());
                String reading = unusedId(graph, variable);
                graph = withDriverInPlaceOf(variable, reading, graph, structure);
                scales.put(reading, scaling.of(variable));
                readings.put(reading, heldOverGaps(problem.measured()[output]));
            }
        }
        if (readings.isEmpty()) {
            return problem;
        }
        Network open =
                Network.compile(new Structure(graph), new Scaling(scaling.timeStep(), scales, scaling.learnedDelays()));
        Timeline timeline = problem.timeline()
                .withDrivers(
                        open,
                        id -> Optional.ofNullable(readings.get(id))
                                .or(() -> problem.timeline().seriesAt(closed, closed.nodeOf(id)))
                                .orElseThrow());
        // The rate of a rate needs a state within a closed loop, and none once it comes from the data.
        return open.stateIds().equals(closed.stateIds())
                ? new FitProblem(open, timeline, problem.outputs(), problem.measured(), problem.shifts())
                : problem;
    }

    private static boolean isInLoop(FitProblem problem, int output) {
        Network network = problem.network();
        int node = problem.outputNodes()[output];
        return Arrays.stream(problem.outputNodes())
                .anyMatch(other -> network.readsAtOnce(other, node) && network.readsAtOnce(node, other));
    }

    private static String unusedId(Graph graph, String wish) {
        return Stream.iterate(wish, id -> id + "'")
                .filter(id -> graph.find(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The parameters that name the variable keep it. */
    private static Graph withDriverInPlaceOf(String variable, String driver, Graph graph, Structure closed) {
        Graph opened = graph.with(Parameter.of(driver, driver));
        for (Component reader : closed.graph().components()) {
            for (String source : reader.sources()) {
                if (!(reader instanceof Parameter) && closed.originOf(source).equals(variable)) {
                    opened = Inputs.reading(opened, reader.id(), source, driver);
                }
            }
        }
        return opened;
    }

    /** Before the first score stands the mean. */
    private static double[] heldOverGaps(double[] scores) {
        double[] held = new double[scores.length];
        Arrays.setAll(held, row -> !Double.isNaN(scores[row]) ? scores[row] : row > 0 ? held[row - 1] : 0);
        return held;
    }
}
