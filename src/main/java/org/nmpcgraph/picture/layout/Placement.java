package org.nmpcgraph.picture.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.picture.notation.Figure;

/** Finds room for a few new components between their neighbours, where their lines cross least, and moves nothing else. */
public final class Placement {
    private static final double STEP = 10;
    private static final int RINGS = 24;

    private static final int RELAXATIONS = 40;

    private static final double OUT_OF_LINE_COST = 40;
    private static final int LONGEST_WAY_BACK = 4;
    private static final double NEW_COLUMN = 300;
    private static final double SIDE_BY_SIDE = 110;
    private static final Position BELOW = new Position(0, 90);

    /** The steps from a wished place that are tried, the shortest first, and of equal ones the lowest. */
    private static final List<Position> SHIFTS = IntStream.rangeClosed(-RINGS, RINGS)
            .boxed()
            .flatMap(up ->
                    IntStream.rangeClosed(-RINGS, RINGS).mapToObj(right -> new Position(right * STEP, -up * STEP)))
            .sorted(Comparator.comparingDouble(Placement::costOf))
            .toList();

    private final Graph graph;
    private final Map<String, Position> positions = new HashMap<>();
    private final List<Figure> placed = new ArrayList<>();

    private Placement(Graph graph) {
        this.graph = graph;
        for (Component component : graph.components()) {
            if (component.position() != null) {
                positions.put(component.id(), component.position());
                placed.add(new Figure(component));
            }
        }
    }

    /** Gives a position to each component that has none. */
    public static Graph complete(Graph graph) {
        Graph driven = withDriversPlaced(graph);
        List<Component> unplaced = driven.components().stream()
                .filter(component -> component.position() == null)
                .toList();
        return unplaced.isEmpty() ? driven : new Placement(driven).place(unplaced);
    }

    /** A new driver has only its effect to go by. It joins the foot of the column in which that effect's causes begin. */
    static Graph withDriversPlaced(Graph graph) {
        Graph result = graph;
        for (Parameter driver : graph.parameters()) {
            if (driver.isDriver() && driver.position() == null) {
                result = result.with(driver.withPosition(belowOtherCauses(result, driver)));
            }
        }
        return result;
    }

    private static @Nullable Position belowOtherCauses(Graph graph, Parameter driver) {
        List<Component> effects = Reach.downstream(graph, List.of(driver)).stream()
                .map(graph::get)
                .toList();
        List<Figure> kin = Reach.upstream(graph, effects).stream()
                .map(graph::get)
                .filter(other -> other.position() != null)
                .map(Figure::new)
                .toList();
        if (kin.isEmpty()) {
            return null;
        }
        Figure first = Collections.min(
                kin, Comparator.comparingDouble(figure -> figure.centre().x()));
        double x = first.centre().x() - (first.component().sources().isEmpty() ? 0 : NEW_COLUMN);
        double y = kin.stream().mapToDouble(figure -> figure.centre().y()).max().orElseThrow() + BELOW.y();
        return near(graph, driver, new Position(x, y));
    }

    /** The free place nearest to a wish, for a component that is not in the graph yet. */
    public static Position near(Graph graph, Component component, Position wish) {
        return new Placement(graph).roomFor(component, wish);
    }

    private Graph place(List<Component> unplaced) {
        // Each is pulled to the middle between its inputs and its outputs, which spaces a chain evenly.
        for (int round = 0; round < RELAXATIONS; round++) {
            unplaced.forEach(component -> between(component).ifPresent(wish -> positions.put(component.id(), wish)));
        }
        // From the effects backwards, so that each can line up with what it feeds.
        for (Component component : effectsFirst(unplaced)) {
            Position wish = positions.getOrDefault(component.id(), Position.ORIGIN);
            Position room =
                    roomFor(component, actsOnItsCause(component.id()) ? wish.plus(BELOW) : inLine(component, wish));
            positions.put(component.id(), room);
            placed.add(new Figure(component.withPosition(room)));
        }
        return Moves.to(graph, positions);
    }

    private List<Component> effectsFirst(List<Component> unplaced) {
        List<Component> ordered = new ArrayList<>();
        Digraph.stronglyConnected(Ids.of(unplaced), id -> Ids.of(graph.consumersOf(id)))
                .forEach(group -> group.forEach(id -> ordered.add(graph.get(id))));
        return ordered;
    }

    /** An operator takes its inputs from any side, so what feeds one lines up with its own input instead. */
    private Position inLine(Component component, Position wish) {
        boolean feedsOperator = graph.consumersOf(component.id()).stream().anyMatch(Operator.class::isInstance);
        return Stream.concat(
                        graph.consumersOf(component.id()).stream()
                                .filter(consumer -> !(consumer instanceof Operator))
                                .map(Component::id),
                        component.sources().stream())
                .map(positions::get)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(partner -> Math.abs(partner.x() - wish.x())
                        > Math.min(
                                Math.abs(partner.y() - wish.y()),
                                feedsOperator ? SIDE_BY_SIDE : Double.POSITIVE_INFINITY))
                .map(partner -> new Position(wish.x(), partner.y()))
                .orElse(wish);
    }

    private Optional<Position> between(Component component) {
        return mean(Stream.of(component.sources(), Ids.of(graph.consumersOf(component.id())))
                .flatMap(
                        ids -> mean(ids.stream()
                                        .filter(id -> !actsOnItsCause(id))
                                        .map(positions::get)
                                        .filter(Objects::nonNull))
                                .stream()));
    }

    /** A coupling by which a parameter acts on itself hangs below the chain that it feeds, and does not bend it. */
    private boolean actsOnItsCause(String id) {
        return graph.get(id) instanceof Coupling coupling
                && Stream.iterate(
                                graph.consumersOf(id),
                                next -> !next.isEmpty(),
                                next -> graph.consumersOf(next.get(0).id()))
                        .limit(LONGEST_WAY_BACK)
                        .flatMap(List::stream)
                        .filter(Parameter.class::isInstance)
                        .findFirst()
                        .filter(effect -> effect.id().equals(coupling.input()))
                        .isPresent();
    }

    private static Optional<Position> mean(Stream<Position> points) {
        List<Position> all = points.toList();
        return all.stream().reduce(Position::plus).map(sum -> sum.times(1.0 / all.size()));
    }

    private Position roomFor(Component component, Position wish) {
        Clutter clutter = new Clutter(graph, placed, new Figure(component.withPosition(wish)), RINGS * STEP);
        Position best = wish;
        double lowest = Double.POSITIVE_INFINITY;
        for (Position shift : SHIFTS) {
            if (costOf(shift) >= lowest) {
                break;
            }
            double cost = costOf(shift) + clutter.at(wish.plus(shift), lowest - costOf(shift));
            if (cost < lowest) {
                lowest = cost;
                best = wish.plus(shift);
            }
        }
        return new Position(Math.rint(best.x()), Math.rint(best.y()));
    }

    private static double costOf(Position shift) {
        return shift.distanceTo(Position.ORIGIN) + (shift.y() == 0 ? 0 : OUT_OF_LINE_COST);
    }
}
