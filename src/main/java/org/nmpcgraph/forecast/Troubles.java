package org.nmpcgraph.forecast;

import java.util.List;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.series.TimeAxis;

/** Says in the user's words where and when a run went wrong. */
final class Troubles {
    private Troubles() {}

    static String describe(Network network, MemberRun.Trouble trouble, TimeAxis time) {
        Graph graph = network.structure().graph();
        if (trouble.outcome() == Simulator.Outcome.DIVERGED
                && graph.get(network.ownerOf(trouble.node())).law() != null) {
            return "the formula of " + Labels.of(graph, network.ownerOf(trouble.node()))
                    + " is undefined, or beyond all bounds, at " + time.label(trouble.row()) + ".";
        }
        String name = nearestName(network, trouble.node());
        return trouble.outcome() == Simulator.Outcome.DIVERGED
                ? name + " grows beyond all bounds at " + time.label(trouble.row()) + "."
                : "the loop through " + name + " has no solution at " + time.label(trouble.row()) + ".";
    }

    /** For trouble that the forecast got past. */
    static String warning(Network network, MemberRun.Trouble trouble, TimeAxis time) {
        return trouble.outcome() == Simulator.Outcome.DIVERGED
                ? "In some of the model's fits " + describe(network, trouble, time)
                        + " They are left out, so the band is too narrow."
                : Labels.capitalised(describe(network, trouble, time)) + " The values that come closest are used.";
    }

    private static String nearestName(Network network, int node) {
        Graph graph = network.structure().graph();
        Component owner = graph.get(network.ownerOf(node));
        return Reach.downstream(graph, List.of(owner)).stream()
                .map(graph::get)
                .filter(Parameter.class::isInstance)
                .map(parameter -> Labels.inText((Parameter) parameter))
                .findFirst()
                .orElseGet(() -> Labels.of(graph, owner.id()));
    }
}
