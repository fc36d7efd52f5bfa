package org.nmpcgraph.model.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.law.Definitions;

/** A well-formed graph as equations see it: its state variables and their ranges, its links and its stocks. */
public final class Structure {
    private final Graph graph;
    private final StateVariables variables;
    private final Set<String> defined;
    private final List<LearnedLink> links = new ArrayList<>();
    private final Map<String, Stock> stocks = new LinkedHashMap<>();
    private final Map<String, String> stockByPart = new HashMap<>();

    public Structure(Graph graph) {
        this.graph = graph;
        variables = new StateVariables(graph);
        defined = Definitions.in(graph);
        for (Component component : graph.components()) {
            ComponentType type = ComponentType.of(component);
            if (type.isLearned() && !isDefined(component.id())) {
                List<String> inputs =
                        component.sources().stream().map(this::originOf).toList();
                links.add(new LearnedLink(
                        component.id(), type, inputs, directionsOf(component), Optional.ofNullable(component.law())));
            }
            stockAt(component).ifPresent(stock -> stocks.put(stock.id(), stock));
        }
        for (Stock stock : List.copyOf(stocks.values())) {
            for (String part : Digraph.reach(summandsOf(stock.id()), this::summandsOf)) {
                stocks.remove(part);
            }
        }
        for (Stock stock : stocks.values()) {
            Digraph.reach(List.of(stock.id()), this::summandsOf).forEach(part -> stockByPart.put(part, stock.id()));
        }
    }

    private static List<Sign> directionsOf(Component component) {
        return component instanceof Coupling coupling
                ? List.of(coupling.variant().direction())
                : ((Operator) component)
                        .inputs().stream().map(Operator.Input::sign).toList();
    }

    private List<String> summandsOf(String id) {
        Component component = graph.get(id);
        return ComponentType.SUMMATOR.matches(component) ? component.sources() : List.of();
    }

    private Optional<Stock> stockAt(Component root) {
        List<Operator.Input> flows = new ArrayList<>();
        Deque<Operator.Input> pending = new ArrayDeque<>(List.of(new Operator.Input(root.id(), Sign.PLUS)));
        Set<String> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Operator.Input term = pending.remove();
            Component component = graph.get(term.from());
            boolean readElsewhere =
                    !seen.isEmpty() && graph.consumersOf(term.from()).size() > 1;
            if (readElsewhere || !seen.add(term.from())) {
                return Optional.empty();
            }
            if (ComponentType.INTEGRATIVE.matches(component)) {
                flows.add(term);
            } else if (component instanceof Operator sum && sum.kind() == Operator.Kind.SUMMATOR) {
                sum.inputs()
                        .forEach(input -> pending.add(
                                new Operator.Input(input.from(), input.sign().times(term.sign()))));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new Stock(root.id(), List.copyOf(flows)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Structure structure && graph.equals(structure.graph);
    }

    @Override
    public int hashCode() {
        return graph.hashCode();
    }

    public Graph graph() {
        return graph;
    }

    /** The outputs by themselves, which nothing feeds or reads. */
    public Structure withoutGraph() {
        return new Structure(new Graph(
                graph.name(),
                graph.outputs().stream()
                        .map(output -> output.withInput(null).withRange(rangeOf(output.id())))
                        .toList()));
    }

    /** The couplings and operators that take a state variable. */
    public List<Component> readersOf(String origin) {
        return Stream.concat(Stream.of(origin), Ids.of(namesOf(origin)).stream())
                .flatMap(id -> graph.consumersOf(id).stream())
                .filter(reader -> !(reader instanceof Parameter) && !isDefined(reader.id()))
                .distinct()
                .toList();
    }

    public boolean isMeasured(String id) {
        return namesOf(id).stream().anyMatch(Parameter::measured);
    }

    /** Whether a component is one of the {@link Definitions}, which are no part of the equations. */
    public boolean isDefined(String id) {
        return defined.contains(id);
    }

    /** Whether nothing that is measured acts on a state variable. It then moves only if it starts away from rest. */
    public boolean runsByItself(String id) {
        return Reach.upstream(graph, List.of(graph.get(id))).stream().noneMatch(this::isMeasured);
    }

    /**
     * Whether a state variable shares its unit with no other and with no formula, so that it could as well be a
     * logarithm.
     */
    public boolean hasOwnUnit(String origin) {
        return readersOf(origin).stream().noneMatch(ComponentType.SUMMATOR::matches)
                && Digraph.reach(summandsOf(origin), this::summandsOf).stream()
                        .allMatch(term -> namesOf(term).isEmpty())
                && Digraph.reach(List.of(origin), this::summandsOf).stream()
                        .flatMap(term -> Stream.concat(Stream.of(graph.get(term)), readersOf(term).stream()))
                        .allMatch(link -> link.law() == null);
    }

    /** A stock's value at the first row, where the user knows it. */
    public OptionalDouble startOf(String id) {
        return namesOf(id).stream()
                .flatMap(name -> Stream.ofNullable(name.start()))
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** In the graph's order, which is also the order of the functions wherever they come as a list. */
    public List<LearnedLink> links() {
        return Collections.unmodifiableList(links);
    }

    /** A link's place among them, or -1. */
    public int indexOf(String linkId) {
        return links.stream().map(LearnedLink::id).toList().indexOf(linkId);
    }
    /** The function or driver whose value a component carries. */
    public String originOf(String id) {
        return variables.originOf(id);
    }

    /** The state variables that have a value of their own: all origins but the parts merged into a stock. */
    public List<String> variables() {
        return graph.components().stream()
                .map(Component::id)
                .filter(id -> originOf(id).equals(id) && wholeOf(id).equals(id) && !isDefined(id))
                .toList();
    }

    /** The stock that a component is a part of, or else the component's own state variable. */
    public String wholeOf(String id) {
        return stockByPart.getOrDefault(id, originOf(id));
    }

    public Optional<Stock> stock(String id) {
        return Optional.ofNullable(stocks.get(id));
    }

    /** Every parameter that names the component's state variable. */
    public List<Parameter> namesOf(String id) {
        return variables.namesOf(id);
    }

    /** What all the names of a state variable allow. */
    public Range rangeOf(String id) {
        return namesOf(id).stream().map(Parameter::range).reduce(Range.UNBOUNDED, Range::intersect);
    }
}
