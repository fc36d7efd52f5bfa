package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable NMPC-graph. It may be half drawn or ill formed, but its ids are unique and every link has both ends. */
public final class Graph {
    private final String name;
    private final List<Component> components;
    private final List<DerivedColumn> derivedColumns;
    private final Map<String, Position> simplePositions;
    private final Context context;
    private final Steering steering;
    private final Map<String, Component> byId = new HashMap<>();
    private final Map<String, List<Component>> consumersById = new HashMap<>();

    public Graph(String name, List<? extends Component> components) {
        this(name, components, List.of());
    }

    public Graph(String name, List<? extends Component> components, List<DerivedColumn> derivedColumns) {
        this(name, components, derivedColumns, Map.of(), new Context("", Map.of()), Steering.NONE);
    }

    /** What the graph takes from the world around its data. */
    private record Context(String holidays, Map<String, Map<String, Double>> categoryScores) {}

    private Graph(
            String name,
            List<? extends Component> components,
            List<DerivedColumn> derivedColumns,
            Map<String, Position> simplePositions,
            Context context,
            Steering steering) {
        this.context = context;
        this.name = name;
        this.components = List.copyOf(components);
        this.derivedColumns = List.copyOf(derivedColumns);
        for (Component component : components) {
            if (byId.put(component.id(), component) != null) {
                throw new IllegalArgumentException("Two components have the id " + component.id());
            }
        }
        for (Component component : components) {
            for (String source : component.sources()) {
                if (!byId.containsKey(source)) {
                    throw new IllegalArgumentException(component.id() + " reads the unknown component " + source);
                }
                consumersById.computeIfAbsent(source, id -> new ArrayList<>()).add(component);
            }
        }
        consumersById.replaceAll((id, consumers) -> List.copyOf(consumers));
        this.simplePositions = new HashMap<>(simplePositions);
        this.simplePositions.keySet().retainAll(byId.keySet());
        this.steering = steering.within(byId.keySet());
    }

    public String name() {
        return name;
    }

    public List<Component> components() {
        return components;
    }

    public List<DerivedColumn> derivedColumns() {
        return derivedColumns;
    }

    /** Where parameters stand in the simple view, which needs far less room. Empty until the user works in that view. */
    public Map<String, Position> simplePositions() {
        return Collections.unmodifiableMap(simplePositions);
    }

    /** The country or region whose public holidays join the outputs' calendars, as in ISO 3166; empty for none. */
    public String holidays() {
        return context.holidays();
    }

    /** By column and value, the number that a category is read as. Calibration chooses them, so only a model has any. */
    public Map<String, Map<String, Double>> categoryScores() {
        return context.categoryScores();
    }

    /** The scores of the category that a component is the driver for; none if it is anything else. */
    public Map<String, Double> scoresOf(String id) {
        return get(id) instanceof Parameter driver
                ? categoryScores().getOrDefault(driver.columnName(), Map.of())
                : Map.of();
    }

    public Graph withHolidays(String code) {
        return new Graph(
                name, components, derivedColumns, simplePositions, new Context(code, categoryScores()), steering);
    }

    public Graph withCategoryScores(Map<String, Map<String, Double>> scores) {
        return new Graph(
                name,
                components,
                derivedColumns,
                simplePositions,
                new Context(holidays(), Map.copyOf(scores)),
                steering);
    }

    public Steering steering() {
        return steering;
    }

    public Graph steered(UnaryOperator<Steering> change) {
        return new Graph(name, components, derivedColumns, simplePositions, context, change.apply(steering));
    }

    public Optional<Component> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Component get(String id) {
        return find(id).orElseThrow(() -> new NoSuchElementException("No component has the id " + id));
    }

    /** The components that read the given one, once for each link. */
    public List<Component> consumersOf(String id) {
        return consumersById.getOrDefault(id, List.of());
    }

    public List<Parameter> parameters() {
        return components.stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .toList();
    }

    public List<Coupling> couplings() {
        return components.stream()
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .toList();
    }

    /** The measured parameters that have an input: what calibration fits and a forecast is judged on. */
    public List<Parameter> outputs() {
        return parameters().stream().filter(Parameter::isOutput).toList();
    }

    public Graph withName(String newName) {
        return new Graph(newName, components, derivedColumns, simplePositions, context, steering);
    }

    public Graph withComponents(List<? extends Component> newComponents) {
        return new Graph(name, newComponents, derivedColumns, simplePositions, context, steering);
    }

    public Graph withDerivedColumns(List<DerivedColumn> newColumns) {
        return new Graph(name, components, newColumns, simplePositions, context, steering);
    }

    public Graph withSimplePositions(Map<String, Position> newPositions) {
        return new Graph(name, components, derivedColumns, newPositions, context, steering);
    }

    /** Replaces the component that has the same id, or appends it if there is none. */
    public Graph with(Component component) {
        List<Component> changed = new ArrayList<>(components);
        Component previous = byId.get(component.id());
        if (previous == null) {
            changed.add(component);
        } else {
            changed.set(changed.indexOf(previous), component);
        }
        return withComponents(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph graph
                && name.equals(graph.name)
                && components.equals(graph.components)
                && derivedColumns.equals(graph.derivedColumns)
                && simplePositions.equals(graph.simplePositions)
                && context.equals(graph.context)
                && steering.equals(graph.steering);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, components, derivedColumns, simplePositions);
    }

    @Override
    public String toString() {
        return name + components;
    }
}
