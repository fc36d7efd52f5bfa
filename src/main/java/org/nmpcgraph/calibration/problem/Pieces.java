package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.Structure;

/** Cuts a graph at its measured stocks. Outputs stay together if they share a component or feed each other. */
final class Pieces {
    private final Structure structure;
    private final Graph graph;
    private final Set<String> cuts;

    /** For each output, the components that it depends on before any cut, its own stock included. */
    private final Map<String, Set<String>> behind = new LinkedHashMap<>();

    Pieces(FitProblem problem) {
        structure = problem.network().structure();
        graph = structure.graph();
        cuts = problem.outputs().stream()
                .map(output -> structure.originOf(output.id()))
                .filter(origin -> structure.stock(origin).isPresent())
                .collect(Collectors.toSet());
        for (Parameter output : problem.outputs()) {
            String own = structure.originOf(output.id());
            behind.put(
                    output.id(),
                    Digraph.reach(
                            List.of(output.id()),
                            id -> graph.get(id).sources().stream()
                                    .filter(source -> structure.originOf(source).equals(own) || !isGiven(source))
                                    .toList()));
        }
    }

    /** Each after those that it reads. What a piece reads from others has become a driver. */
    List<Graph> graphs() {
        return Digraph.stronglyConnected(List.copyOf(behind.keySet()), this::neededBy).stream()
                .map(this::pieceOf)
                .toList();
    }

    private boolean isGiven(String id) {
        String origin = structure.originOf(id);
        return cuts.contains(origin) || graph.get(origin) instanceof Parameter;
    }

    private Set<String> behind(String output) {
        return behind.getOrDefault(output, Set.of());
    }

    private List<String> neededBy(String output) {
        Set<String> read = behind(output).stream()
                .flatMap(id -> graph.get(id).sources().stream())
                .map(structure::originOf)
                .filter(cuts::contains)
                .collect(Collectors.toSet());
        return behind.keySet().stream()
                .filter(other -> read.contains(structure.originOf(other))
                        || !Collections.disjoint(behind(output), behind(other)))
                .toList();
    }

    private Graph pieceOf(List<String> outputs) {
        Set<String> own =
                outputs.stream().flatMap(output -> behind(output).stream()).collect(Collectors.toSet());
        Set<String> variables = own.stream()
                .flatMap(id -> Stream.concat(Stream.of(id), graph.get(id).sources().stream()))
                .map(structure::originOf)
                .collect(Collectors.toSet());
        List<Component> components = new ArrayList<>();
        for (Component component : graph.components()) {
            if (own.contains(component.id())) {
                components.add(component);
            } else if (variables.contains(structure.originOf(component.id()))) {
                components.add(
                        component instanceof Parameter name
                                ? name.withMeasured(name.isDriver())
                                : Parameter.of(component.id(), component.id()));
            }
        }
        return graph.withComponents(components);
    }
}
