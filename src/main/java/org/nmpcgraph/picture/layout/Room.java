package org.nmpcgraph.picture.layout;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.picture.notation.Figure;

/**
 * Opens a gap for new components between a cause and an effect that stand too close. The effect moves away together
 * with everything beyond it, so the drawing keeps its order and nothing comes to overlap.
 */
public final class Room {
    private static final double LINK_LENGTH = 40;
    private static final double GRID = 10;
    private static final Position ROW = new Position(0, 70);
    private static final Position RIGHT = new Position(1, 0);

    /** A way from a settled component to another through new ones alone. */
    private record Chain(Figure cause, List<Figure> between, Figure effect) {
        /** The unit step along the axis on which the two ends lie further apart. */
        Position heading() {
            Position apart = effect.centre().minus(cause.centre());
            return Math.abs(apart.x()) >= Math.abs(apart.y())
                    ? new Position(apart.x() < 0 ? -1 : 1, 0)
                    : new Position(0, apart.y() < 0 ? -1 : 1);
        }

        double lengthOf(Figure figure) {
            return Room.lengthOf(figure, heading());
        }

        /** How much further apart the ends would have to be. */
        double shortfall() {
            double needed = (lengthOf(cause) + lengthOf(effect)) / 2
                    + LINK_LENGTH
                    + between.stream()
                            .mapToDouble(figure -> lengthOf(figure) + LINK_LENGTH)
                            .sum();
            return needed - effect.centre().minus(cause.centre()).dot(heading());
        }
    }

    private Room() {}

    /** Like {@link #makeFor}, but a graph with no positions at all is left to be laid out when it is opened. */
    public static Graph makeIfPlaced(Graph graph) {
        return graph.components().stream().allMatch(component -> component.position() == null) ? graph : makeFor(graph);
    }

    /** Gives a position to each component that has none, and moves others aside where that takes it. */
    public static Graph makeFor(Graph graph) {
        Graph spread = Placement.withDriversPlaced(withFeedersLoosened(graph));
        for (Component component : graph.components()) {
            if (component.position() != null
                    && component.sources().stream()
                            .anyMatch(source -> graph.get(source).position() == null)) {
                spread = openedBefore(spread, component.id());
            }
        }
        for (Coupling coupling : graph.couplings()) {
            spread = coupling.position() == null ? withValleyTogether(spread, coupling) : spread;
        }
        return Placement.complete(spread);
    }

    /** A coupling that stood in line with its effect makes way for a new summator there, and lines up with its cause. */
    private static Graph withFeedersLoosened(Graph graph) {
        Graph result = graph;
        for (Coupling coupling : graph.couplings()) {
            List<Component> readers = graph.consumersOf(coupling.id());
            Position own = coupling.position();
            Position cause = coupling.input() == null
                    ? null
                    : graph.get(coupling.input()).position();
            boolean feedsNewSum = readers.size() == 1
                    && readers.get(0) instanceof Operator sum
                    && sum.position() == null
                    && !LinkPatterns.isValley(graph, coupling.id());
            if (feedsNewSum && own != null && cause != null && own.y() != cause.y()) {
                result = result.with(coupling.withPosition(null));
            }
        }
        return result;
    }

    /** A valley's new side stands just below its other side, and what is lower moves down if that place is taken. */
    private static Graph withValleyTogether(Graph graph, Coupling side) {
        Position other =
                LinkPatterns.opposite(graph, side.id()).map(Coupling::position).orElse(null);
        if (other == null) {
            return graph;
        }
        Coupling placed = side.withPosition(other.plus(ROW));
        Set<String> lower = graph.components().stream()
                .filter(component ->
                        component.position() != null && component.position().y() > other.y() + GRID)
                .map(Component::id)
                .collect(Collectors.toSet());
        return (isFree(graph, new Figure(placed)) ? graph : Moves.by(graph, lower, ROW)).with(placed);
    }

    private static Graph openedBefore(Graph graph, String id) {
        Component effect = graph.get(id);
        Optional<Chain> tightest = chainsInto(graph, effect, List.of(), effect, new HashSet<>())
                .filter(chain -> chain.heading().equals(RIGHT) || !isFeedback(graph, chain))
                .max(Comparator.comparingDouble((Chain chain) ->
                                chain.heading().x() == 0 ? -2 : chain.heading().x())
                        .thenComparingDouble(Chain::shortfall));
        Graph opened = tightest.filter(chain -> chain.shortfall() > 0)
                .map(chain -> opened(graph, chain))
                .orElse(graph);
        return withSumInLine(
                opened, new Figure(opened.get(id)), tightest.map(Chain::heading).orElse(RIGHT));
    }

    /**
     * A new summator, and the integrator that it feeds, stand in line just ahead of their effect if that place is free.
     * Midway between the summator's causes they would often be in the way of another link.
     */
    private static Graph withSumInLine(Graph graph, Figure effect, Position heading) {
        Graph lined = graph;
        Figure ahead = effect;
        while (ahead.component().sources().size() == 1) {
            Component next = lined.get(ahead.component().sources().get(0));
            double distance = (lengthOf(ahead, heading) + lengthOf(new Figure(next), heading)) / 2 + LINK_LENGTH;
            ahead = new Figure(next.withPosition(ahead.centre().minus(heading.times(distance))));
            if (next.position() != null || !isFree(graph, ahead)) {
                return graph;
            }
            lined = lined.with(ahead.component());
        }
        return ahead.component() instanceof Operator ? lined : graph;
    }

    private static boolean isFree(Graph graph, Figure figure) {
        return graph.components().stream()
                .noneMatch(
                        other -> other.position() != null && new Figure(other).touches(figure.bounds(LINK_LENGTH / 2)));
    }

    private static double lengthOf(Figure figure, Position heading) {
        Rectangle2D box = figure.bounds(0);
        return heading.y() == 0 ? box.getWidth() : box.getHeight();
    }

    private static Stream<Chain> chainsInto(
            Graph graph, Component reader, List<Figure> between, Component effect, Set<String> passed) {
        return reader.sources().stream().map(graph::get).flatMap(source -> {
            if (source.position() != null) {
                return between.isEmpty() || source.equals(effect)
                        ? Stream.empty()
                        : Stream.of(new Chain(new Figure(source), between, new Figure(effect)));
            }
            List<Figure> longer = Stream.concat(between.stream(), Stream.of(new Figure(source)))
                    .toList();
            return passed.add(source.id()) ? chainsInto(graph, source, longer, effect, passed) : Stream.empty();
        });
    }

    /** Feedback runs around the components that it returns past, and needs no gap. */
    private static boolean isFeedback(Graph graph, Chain chain) {
        return Reach.downstream(graph, List.of(chain.effect().component()))
                .contains(chain.cause().id());
    }

    private static Graph opened(Graph graph, Chain chain) {
        Position heading = chain.heading();
        double edge = Math.max(
                chain.cause().centre().dot(heading),
                chain.effect().centre().dot(heading) - chain.lengthOf(chain.effect()) / 2);
        Set<String> beyond = graph.components().stream()
                .filter(component ->
                        component.position() != null && component.position().dot(heading) > edge)
                .map(Component::id)
                .collect(Collectors.toSet());
        return Moves.by(graph, beyond, heading.times(GRID * Math.ceil(chain.shortfall() / GRID)));
    }
}
