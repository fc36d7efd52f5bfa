package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.Structure;

/** Cuts a graph at its measured stocks. Outputs stay together if they share a component or feed each other. */
final class Pieces {
    private final Structure structure;
    private final Graph graph;
    private final Set<String> cuts = new HashSet<>();
    private final List<String> outputs;

    Pieces(FitProblem problem) {
        structure = problem.network().structure();
        graph = structure.graph();
        outputs = Ids.of(problem.outputs());
        outputs.forEach(id -> structure.stock(structure.originOf(id)).ifPresent(stock -> cuts.add(stock.id())));
    }

    /** What a piece reads from others has become a driver. */
    List<Graph> graphs() {
        List<Set<String>> behind = outputs.stream().map(this::behind).toList();
        List<Set<String>> read = behind.stream().map(this::variablesAround).toList();
        List<Integer> all = IntStream.range(0, outputs.size()).boxed().toList();
        Function<Integer, List<Integer>> needs = own -> all.stream()
                .filter(other -> read.get(own).contains(structure.originOf(outputs.get(other)))
                        || !Collections.disjoint(behind.get(own), behind.get(other)))
                .toList();
        return Digraph.stronglyConnected(all, needs).stream()
                .map(group -> pieceOf(
                        group.stream().flatMap(own -> behind.get(own).stream()).collect(Collectors.toSet())))
                .toList();
    }

    /** The components that an output depends on before any cut, its own stock included. */
    private Set<String> behind(String output) {
        Predicate<String> isOwn = origin -> origin.equals(structure.originOf(output))
                || !(cuts.contains(origin) || graph.get(origin) instanceof Parameter);
        return Digraph.reach(
                List.of(output),
                id -> graph.get(id).sources().stream()
                        .filter(source -> isOwn.test(structure.originOf(source)))
                        .toList());
    }

    private Set<String> variablesAround(Set<String> ids) {
        return ids.stream()
                .flatMap(id -> Stream.concat(Stream.of(id), graph.get(id).sources().stream()))
                .map(structure::originOf)
                .collect(Collectors.toSet());
    }

    private Graph pieceOf(Set<String> own) {
        Set<String> variables = variablesAround(own);
        List<Component> components = new ArrayList<>();
        for (Component component : graph.components()) {
            String id = component.id();
            if (own.contains(id)) {
                components.add(component);
            } else if (variables.contains(structure.originOf(id))) {
                components.add(
                        component instanceof Parameter name
                                ? name.withMeasured(name.isDriver())
                                : Parameter.of(id, id));
            }
        }
        return graph.withComponents(components);
    }
}
