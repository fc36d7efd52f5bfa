package org.nmpcgraph.picture.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Figure;

/** What a new component would cost in tidiness at a place, in pixels of displacement. Links are taken as straight. */
final class Clutter {
    private static final double CLEARANCE = 26;
    private static final double OVERLAP_COST = 10_000;
    private static final double ON_LINK_COST = 120;
    private static final double CROSSING_COST = 150;
    private static final double BLOCKED_COST = 250;

    /** A settled component that the new one is linked to, with what a line to it can run into. */
    private record Partner(Position centre, List<Line2D> lines, List<Rectangle2D> boxes) {}

    private final Rectangle2D room;
    private final List<Figure> neighbours;
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Partner> partners = new ArrayList<>();

    /** @param reach how far from the figure's present place it may be put */
    Clutter(Graph graph, List<Figure> placed, Figure figure, double reach) {
        Map<String, Figure> settled = placed.stream().collect(Collectors.toMap(Figure::id, Function.identity()));
        List<Figure> linked = Stream.concat(
                        figure.component().sources().stream(), Ids.of(graph.consumersOf(figure.id())).stream())
                .flatMap(id -> Stream.ofNullable(settled.get(id)))
                .toList();
        Rectangle2D region = figure.bounds(CLEARANCE + reach);
        linked.forEach(partner -> region.add(partner.bounds(0)));
        room = figure.bounds(CLEARANCE);
        neighbours = placed.stream().filter(other -> other.touches(region)).toList();
        for (Link link : Link.allOf(graph)) {
            Figure source = settled.get(link.source());
            Figure target = settled.get(link.target());
            // Lines into one summator curve round each other.
            if (source != null
                    && target != null
                    && !(target.component() instanceof Operator
                            && linked.contains(target)
                            && figure.component() instanceof Coupling)) {
                lines.add(line(source.centre(), target.centre()));
            }
        }
        lines.removeIf(line -> !region.intersectsLine(line));
        linked.forEach(partner -> partners.add(partnerAt(partner)));
    }

    private Partner partnerAt(Figure figure) {
        Position centre = figure.centre();
        return new Partner(
                centre,
                lines.stream()
                        .filter(line -> line.ptSegDist(centre.x(), centre.y()) > 1)
                        .toList(),
                neighbours.stream()
                        .filter(other -> !other.equals(figure)
                                && !(figure.component() instanceof Operator operator
                                        && operator.sources().contains(other.id())))
                        .map(other -> other.bounds(CLEARANCE / 3))
                        .toList());
    }

    /** Stops counting at the limit, since a place that costs as much is of no use. */
    double at(Position place, double limit) {
        Rectangle2D box = new Rectangle2D.Double(
                place.x() - room.getWidth() / 2, place.y() - room.getHeight() / 2, room.getWidth(), room.getHeight());
        double cost = added(0, OVERLAP_COST, neighbours, figure -> figure.touches(box), limit);
        cost = added(cost, ON_LINK_COST, lines, box::intersectsLine, limit);
        for (Partner partner : partners) {
            Line2D own = line(place, partner.centre());
            cost = added(cost, BLOCKED_COST, partner.boxes(), own::intersects, limit);
            cost = added(cost, CROSSING_COST, partner.lines(), own::intersectsLine, limit);
        }
        return cost;
    }

    private static <T> double added(double start, double each, List<T> things, Predicate<T> isInTheWay, double limit) {
        double cost = start;
        for (int index = 0; index < things.size() && cost < limit; index++) {
            cost += isInTheWay.test(things.get(index)) ? each : 0;
        }
        return cost;
    }

    private static Line2D line(Position from, Position to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }
}
