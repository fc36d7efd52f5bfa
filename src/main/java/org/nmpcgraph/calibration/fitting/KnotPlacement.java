package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/** Moves every function onto knots that span what its inputs did in a run, keeping its shape. */
final class KnotPlacement {

    private KnotPlacement() {}

    static Constants over(
            Trajectory run, FitProblem problem, Constants constants, FitSettings.Flexibility flexibility) {
        Network network = problem.network();
        List<MonotoneFunction> placed = new ArrayList<>();
        for (MonotoneFunction function : constants.functions()) {
            Graph graph = problem.graph();
            boolean isStraight = graph.get(problem.links().get(placed.size()).id()) instanceof Coupling link
                    && (link.straight()
                            || !graph.scoresOf(link.sources().get(0)).isEmpty());
            int inputs = function.axes().size();
            int intervals = isStraight || function instanceof LawFunction
                    ? 1
                    : new Resolution(problem).intervals(flexibility, inputs);
            List<Axis> axes = new ArrayList<>();
            for (Axis axis : function.axes()) {
                int node = network.inputOfLink(placed.size(), axes.size());
                double[] samples = run.visited(node);
                // A switch shows two points of a curve, which leave it no room to bend.
                int shown = (int)
                        Arrays.stream(samples).distinct().limit(intervals + 1L).count();
                axes.add(axis.withKnots(Knots.over(samples, Math.max(1, shown - 1))));
            }
            placed.add(function.placedOn(axes));
        }
        return new Constants(placed, constants.initialState());
    }
}
