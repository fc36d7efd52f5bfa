package org.nmpcgraph.graph.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.loops.Tangles;
import org.nmpcgraph.graph.words.Labels;

/** The rules about where a function's values come from and where they end up. */
record PathRules(Graph graph, Consumer<Problem> report) {

    void check() {
        checkSources();
        checkEvidence();
        checkDelays();
    }

    private void checkSources() {
        // A function with no input counts as a source, since it is reported for that already.
        Set<String> computable = Reach.downstream(
                graph,
                where(component ->
                        component instanceof Parameter || component.sources().isEmpty()));
        for (Component function : where(component -> !computable.contains(component.id()))) {
            report.accept(Rule.NO_SOURCE.brokenBy(
                    function,
                    Labels.of(graph, function.id())
                            + " cannot be computed from any parameter. Put a parameter on a path that leads to it."));
        }
    }

    private void checkEvidence() {
        // Likewise a function that feeds nothing counts as evidence.
        Set<String> observed = Reach.upstream(
                graph,
                where(component -> component instanceof Parameter parameter
                        ? parameter.measured()
                        : graph.consumersOf(component.id()).isEmpty()));
        for (Component function : where(component -> !observed.contains(component.id()))) {
            if (!Definitions.isComputable(function)) {
                report.accept(Rule.NO_EVIDENCE.brokenBy(
                        function,
                        Labels.of(graph, function.id()) + " leads to no measured parameter, so no data can"
                                + " calibrate it. Link its result onward to something measured."));
            }
        }
    }

    private void checkDelays() {
        for (List<String> loop :
                Tangles.among(graph, component -> !ComponentType.of(component).hasMemory())) {
            // With fewer than two functions it is direct feedback or a ring of parameters, which are errors.
            if (loop.stream()
                            .filter(id -> !(graph.get(id) instanceof Parameter))
                            .count()
                    > 1) {
                report.accept(Rule.LOOP_WITHOUT_DELAY.brokenBy(
                        loop,
                        "The loop through " + Labels.list(graph, loop) + " has no delay, so it is taken to settle"
                                + " at once. If it takes time, make one of its couplings integrative."));
            }
        }
    }

    private List<Component> where(Predicate<Component> condition) {
        return graph.components().stream().filter(condition).toList();
    }
}
