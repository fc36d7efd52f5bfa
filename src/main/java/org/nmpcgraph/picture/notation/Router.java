package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;

/**
 * Chooses each link's course. Short, level, forward links choose first. A link takes one smooth curve between two ports that face each
 * other, and a {@link Detour} if every such curve runs through a component. Costs are in pixels of extra length.
 */
final class Router {
    private static final double CROSSING_COST = 2_000;
    private static final double SHARED_PORT_COST = 450;
    private static final double SHARED_LANE_COST = 260;
    private static final double GOOD_ENOUGH = 130;
    private static final double TURN_COST = 40;
    private static final double UPRIGHT_PORT_COST = 14;
    private static final double DIAGONAL_PORT_COST = 160;
    private static final double CLEARANCE = 6;

    private record Candidate(double cost, Supplier<Course> course) {}

    private record Choice(double cost, int index, Course course) {}

    private final Map<String, Figure> figures;
    private final Map<Port, Integer> arrivals = new HashMap<>();
    private final Set<Port> departures = new HashSet<>();
    private final List<Detour> detoursTaken = new ArrayList<>();

    Router(Map<String, Figure> figures) {
        this.figures = figures;
    }

    /** Routes the links, leaving alone the ports of routes that are settled already. */
    List<Route> route(List<Link> links, List<Route> settled) {
        List<Route> routes = new ArrayList<>(settled);
        settled.forEach(route -> occupy(route.course()));
        for (Link link : links.stream()
                .sorted(Comparator.comparingDouble(this::awkwardness))
                .toList()) {
            Course course = choose(figure(link.source()), figure(link.target()));
            routes.add(new Route(link, course, arrivals.getOrDefault(course.to(), 0)));
            occupy(course);
        }
        return routes;
    }

    private double awkwardness(Link link) {
        Position step =
                figure(link.target()).centre().minus(figure(link.source()).centre());
        return (step.x() > 0 ? step.x() : -3 * step.x()) + 3 * Math.abs(step.y());
    }

    private Course choose(Figure source, Figure target) {
        Rectangle2D span = source.bounds(Detour.REACH).createUnion(target.bounds(Detour.REACH));
        List<Rectangle2D> obstacles = new ArrayList<>();
        for (Figure figure : figures.values()) {
            if (figure.touches(span)) {
                boolean end = figure.id().equals(source.id()) || figure.id().equals(target.id());
                obstacles.add(figure.bounds(end ? -8 : CLEARANCE));
            }
        }
        Choice direct = cheapest(directCandidates(source, target), obstacles);
        double straight = source.centre().distanceTo(target.centre());
        if (direct.cost() < 1.2 * straight + GOOD_ENOUGH) {
            return direct.course();
        }
        List<Detour> detours = Detour.between(source, target);
        Choice around = cheapest(detours.stream().map(this::candidate).toList(), obstacles);
        if (direct.cost() <= around.cost()) {
            return direct.course();
        }
        detoursTaken.add(detours.get(around.index()));
        return around.course();
    }

    private List<Candidate> directCandidates(Figure source, Figure target) {
        List<Candidate> candidates = new ArrayList<>();
        for (Port from : source.ports()) {
            for (Port to : target.ports()) {
                Position heading = from.at().towards(to.at());
                double leaving = heading.dot(from.outward());
                double arriving = -heading.dot(to.outward());
                double cost = from.at().distanceTo(to.at())
                        + (TURN_COST + from.at().distanceTo(to.at()) / 4) * (2 - leaving - arriving)
                        + (Math.min(leaving, arriving) < 0.05 ? CROSSING_COST / 2 : 0)
                        + (source.id().equals(target.id()) ? CROSSING_COST : 0);
                candidates.add(new Candidate(cost + portCost(from, to), () -> Course.direct(from, to)));
            }
        }
        return candidates;
    }

    private Candidate candidate(Detour detour) {
        double cost = detour.length() + TURN_COST * detour.corners().size() + portCost(detour.from(), detour.to());
        for (Detour taken : detoursTaken) {
            cost += taken.runsAlong(detour) ? SHARED_LANE_COST : 0;
        }
        return new Candidate(cost, () -> Course.around(detour.from(), detour.corners(), detour.to()));
    }

    private double portCost(Port from, Port to) {
        int clashes = arrivals.getOrDefault(to, 0) + (arrivals.containsKey(from) || departures.contains(to) ? 2 : 0);
        return SHARED_PORT_COST * clashes + slantCost(from) + slantCost(to);
    }

    private static double slantCost(Port port) {
        if (port.outward().y() == 0) {
            return 0;
        }
        return port.outward().x() == 0 ? UPRIGHT_PORT_COST : DIAGONAL_PORT_COST;
    }

    /** Crossings only add cost, so the search ends at the first candidate that is too dear without them. */
    private static Choice cheapest(List<Candidate> candidates, List<Rectangle2D> obstacles) {
        Queue<Integer> pending = new PriorityQueue<>(
                Comparator.comparingDouble(index -> candidates.get(index).cost()));
        IntStream.range(0, candidates.size()).forEach(pending::add);
        Choice best = null;
        do {
            int index = pending.remove();
            Course course = candidates.get(index).course().get();
            double cost = candidates.get(index).cost();
            for (Rectangle2D obstacle : obstacles) {
                cost += course.crosses(obstacle) ? CROSSING_COST : 0;
            }
            if (best == null || cost < best.cost()) {
                best = new Choice(cost, index, course);
            }
        } while (!pending.isEmpty() && candidates.get(pending.element()).cost() < best.cost());
        return best;
    }

    private void occupy(Course course) {
        departures.add(course.from());
        arrivals.merge(course.to(), 1, Integer::sum);
    }

    private Figure figure(String id) {
        return Objects.requireNonNull(figures.get(id));
    }
}
