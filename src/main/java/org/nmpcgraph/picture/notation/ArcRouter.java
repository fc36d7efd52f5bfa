package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.simple.CausalArrow;

/** Bends each arrow of the simple view as little as keeps it clear of the boxes and of the other arrows' marks. */
final class ArcRouter {
    /** How far a curve's control points lie to its left, in pixels. */
    private static final double[] BENDS = {0, 30, -30, 60, -60, 100, -100, 150, -150, 210, -210, 290, -290};

    private static final double LOOP_REACH = 135;
    private static final double LOOP_WIDTH = 90;
    private static final double CLEARANCE = 12;
    private static final double MARK_ROOM = 15;
    private static final double CROSSING_COST = 2_000;
    private static final double CROWDING_COST = 150;

    private final Map<String, Figure> figures;
    private final List<Arc> arcs = new ArrayList<>();

    private ArcRouter(Map<String, Figure> figures) {
        this.figures = figures;
    }

    /**
     * Short arrows choose first, and a parameter's loop onto itself takes what room is left. One that is among the settled
     * arcs keeps its course.
     */
    static List<Arc> route(Graph graph, List<CausalArrow> arrows, Map<String, Figure> figures, List<Arc> settled) {
        ArcRouter router = new ArcRouter(figures);
        Set<Link> keys = arrows.stream().map(CausalArrow::key).collect(Collectors.toSet());
        Set<CausalArrow> open = new LinkedHashSet<>(arrows);
        for (Arc arc : settled) {
            if (open.remove(arc.arrow())) {
                router.arcs.add(arc);
            }
        }
        open.stream()
                .sorted(Comparator.comparing(ArcRouter::isLoop)
                        .thenComparingDouble(arrow -> router.span(arrow).distanceTo(Position.ORIGIN)))
                .forEach(arrow -> router.add(
                        arrow, Mark.of(graph, arrow), keys.contains(new Link(arrow.effect(), arrow.cause(), 0))));
        return List.copyOf(router.arcs);
    }

    private static boolean isLoop(CausalArrow arrow) {
        return arrow.cause().equals(arrow.effect());
    }

    private void add(CausalArrow arrow, List<Mark> marks, boolean isReturned) {
        List<Arc> candidates = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        for (List<Position> controls : isLoop(arrow) ? loops(arrow) : bows(arrow, isReturned)) {
            Arc arc = new Arc(arrow, marks, controls, figure(arrow.cause()), figure(arrow.effect()));
            double trouble = troubleOf(arc);
            candidates.add(arc);
            costs.add(trouble + candidates.size());
            if (trouble == 0) {
                break;
            }
        }
        arcs.add(candidates.get(costs.indexOf(Collections.min(costs))));
    }

    /** Two arrows that answer each other both keep to their left, and so form a ring. */
    private List<List<Position>> bows(CausalArrow arrow, boolean isReturned) {
        Position from = figure(arrow.cause()).centre();
        Position span = span(arrow);
        Position heading = Position.ORIGIN.towards(span);
        Position left = new Position(heading.y(), -heading.x());
        return Arrays.stream(BENDS)
                .filter(bend -> !isReturned || bend > BENDS[1] || bend < -BENDS[5])
                .mapToObj(bend -> List.of(
                        from,
                        from.plus(span.times(0.25)).plus(left.times(bend)),
                        from.plus(span.times(0.75)).plus(left.times(bend)),
                        from.plus(span)))
                .toList();
    }

    private List<List<Position>> loops(CausalArrow arrow) {
        Figure figure = figure(arrow.cause());
        Position centre = figure.centre();
        return Stream.of(new Position(0, -1), new Position(0, 1), new Position(1, 0), new Position(-1, 0))
                .map(side -> {
                    Position far = centre.plus(side.times(
                            LOOP_REACH + Math.abs(side.x()) * figure.bounds(0).getWidth() / 3));
                    Position across =
                            new Position(-side.y(), side.x()).times(side.x() == 0 ? LOOP_WIDTH : LOOP_WIDTH * 0.7);
                    return List.of(centre, far.minus(across), far.plus(across), centre);
                })
                .toList();
    }

    private double troubleOf(Arc arc) {
        CausalArrow arrow = arc.arrow();
        long crossed = figures.values().stream()
                .filter(figure ->
                        !figure.id().equals(arrow.cause()) && !figure.id().equals(arrow.effect()))
                .filter(figure -> arc.crosses(figure.bounds(CLEARANCE)))
                .count();
        Rectangle2D near = arc.bounds();
        near.setRect(
                near.getX() - MARK_ROOM,
                near.getY() - MARK_ROOM,
                near.getWidth() + 2 * MARK_ROOM,
                near.getHeight() + 2 * MARK_ROOM);
        long crowded = arcs.stream()
                .filter(other -> other.crosses(near))
                .mapToLong(other -> covered(arc, other) + covered(other, arc))
                .sum();
        return CROSSING_COST * crossed + CROWDING_COST * crowded;
    }

    /** At how many of the places that a reader needs to see one arrow runs over another. */
    private static long covered(Arc arc, Arc by) {
        return Stream.of(arc.head(), arc.signAt(), arc.markAt(0), arc.badgeAt())
                .filter(place -> by.passesWithin(MARK_ROOM, place))
                .count();
    }

    private Position span(CausalArrow arrow) {
        return figure(arrow.effect()).centre().minus(figure(arrow.cause()).centre());
    }

    private Figure figure(String id) {
        return Objects.requireNonNull(figures.get(id), id);
    }
}
