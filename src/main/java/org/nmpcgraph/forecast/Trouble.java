package org.nmpcgraph.forecast;

import java.util.List;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.TimeAxis;

/** A step that did not go well, at the node that ran away or lies in the loop with no solution. */
record Trouble(boolean diverged, int row, String ownerId) {

    /** Such as "Money grows beyond all bounds at 24." */
    String inWords(Graph graph, TimeAxis time) {
        Component owner = graph.get(ownerId);
        String when = " at " + time.label(row) + ".";
        if (diverged && owner.law() != null) {
            return "the formula of " + Labels.of(graph, ownerId) + " is undefined, or beyond all bounds," + when;
        }
        Set<String> reached = Reach.downstream(graph, List.of(owner));
        String nearest = reached.stream()
                .filter(id -> graph.get(id) instanceof Parameter)
                .findFirst()
                .orElse(ownerId);
        String name = Labels.of(graph, nearest);
        return (diverged ? name + " grows beyond all bounds" : "the loop through " + name + " has no solution") + when;
    }

    /** For trouble that the forecast got past. */
    String warning(Graph graph, TimeAxis time) {
        return diverged
                ? "In some of the model's fits " + inWords(graph, time)
                        + " They are left out, so the band is too narrow."
                : Labels.capitalised(inWords(graph, time)) + " The values that come closest are used.";
    }
}
