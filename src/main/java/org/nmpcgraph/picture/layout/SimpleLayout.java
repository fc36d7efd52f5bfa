package org.nmpcgraph.picture.layout;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.notation.Figure;

/**
 * Where parameters stand in the simple view. They start as in the full notation, with the room for the other components
 * squeezed out, and from the first edit on each view keeps its own layout.
 */
public final class SimpleLayout {
    /** Room between two boxes for an arrow with all its marks. */
    static final double GAP_ACROSS = 150;

    static final double GAP_DOWN = 80;

    /** How far from its nearest neighbour a parameter is put that was added in the other view. */
    private static final Position FURTHEST = new Position(300, 150);

    private SimpleLayout() {}

    /** A graph that has all its positions, with its parameters moved to where the simple view shows them. */
    public static Graph shown(Graph graph) {
        List<Parameter> parameters = new CausalView(graph).parameters();
        Map<String, Position> known = new HashMap<>(graph.simplePositions());
        known.keySet().retainAll(Set.copyOf(Ids.of(parameters)));
        return Moves.to(graph, known.isEmpty() ? squeezed(parameters) : completed(parameters, known));
    }

    /** Remembers where the simple view shows the parameters, so that later edits move none of them. */
    public static Graph pinned(Graph graph, Graph shown) {
        Map<String, Position> positions = new HashMap<>(graph.simplePositions());
        positions.putAll(positionsOf(new CausalView(shown).parameters()));
        return graph.withSimplePositions(positions);
    }

    /** The inverse of {@link #shown}, for what an edit made of that: the full notation's layout is put back. */
    public static Graph stored(Graph edited, Graph before) {
        Map<String, Position> full = positionsOf(before.parameters());
        full.keySet().removeIf(id -> edited.find(id).isEmpty());
        List<Parameter> placed = new CausalView(edited)
                .parameters().stream()
                        .filter(parameter -> parameter.position() != null)
                        .toList();
        return pinned(Moves.to(edited, completed(placed, full)), edited);
    }

    private static Map<String, Position> positionsOf(List<Parameter> parameters) {
        Map<String, Position> positions = new HashMap<>();
        parameters.stream()
                .filter(parameter -> parameter.position() != null)
                .forEach(parameter -> positions.put(parameter.id(), centreOf(parameter)));
        return positions;
    }

    /** Gives each parameter that lacks a place in one view that which it has in the other, seen from its nearest neighbour. */
    private static Map<String, Position> completed(List<Parameter> inOtherView, Map<String, Position> known) {
        Map<String, Position> positions = new HashMap<>(known);
        for (Parameter parameter : inOtherView) {
            if (!positions.containsKey(parameter.id())) {
                List<Parameter> settled = inOtherView.stream()
                        .filter(other -> positions.containsKey(other.id()))
                        .toList();
                Position own = centreOf(parameter);
                Position wish = settled.stream()
                        .min(Comparator.comparingDouble(other -> centreOf(other).distanceTo(own)))
                        .map(nearest ->
                                positions.getOrDefault(nearest.id(), own).plus(clamped(own.minus(centreOf(nearest)))))
                        .orElse(own);
                Graph boxes = new Graph(
                        "",
                        settled.stream()
                                .map(other -> other.withInput(null).withPosition(positions.get(other.id())))
                                .toList());
                positions.put(parameter.id(), Placement.near(boxes, parameter, wish));
            }
        }
        return positions;
    }

    private static Position clamped(Position step) {
        return new Position(
                Math.copySign(Math.min(Math.abs(step.x()), FURTHEST.x()), step.x()),
                Math.copySign(Math.min(Math.abs(step.y()), FURTHEST.y()), step.y()));
    }

    private static Map<String, Position> squeezed(List<Parameter> parameters) {
        List<Figure> figures = parameters.stream().map(Figure::new).toList();
        Map<String, Double> left = savings(figures, Rectangle2D::getMinX, Rectangle2D::getMaxX, GAP_ACROSS);
        Map<String, Double> up = savings(figures, Rectangle2D::getMinY, Rectangle2D::getMaxY, GAP_DOWN);
        return figures.stream()
                .collect(Collectors.toMap(
                        Figure::id,
                        figure -> figure.centre()
                                .plus(-left.getOrDefault(figure.id(), 0.0), -up.getOrDefault(figure.id(), 0.0))));
    }

    /** For each figure, how much of the empty bands before it on one axis exceeds the gap. */
    private static Map<String, Double> savings(
            List<Figure> figures, ToDoubleFunction<Rectangle2D> from, ToDoubleFunction<Rectangle2D> to, double gap) {
        Map<String, Double> savings = new HashMap<>();
        double saved = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Figure figure : figures.stream()
                .sorted(Comparator.comparingDouble(each -> from.applyAsDouble(each.bounds(0))))
                .toList()) {
            saved += savings.isEmpty() ? 0 : Math.max(0, from.applyAsDouble(figure.bounds(0)) - reached - gap);
            reached = Math.max(reached, to.applyAsDouble(figure.bounds(0)));
            savings.put(figure.id(), saved);
        }
        return savings;
    }

    private static Position centreOf(Parameter parameter) {
        return Objects.requireNonNullElse(parameter.position(), Position.ORIGIN);
    }
}
