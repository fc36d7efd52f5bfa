package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;

/**
 * Chooses each link's course. Short, level, forward links choose first. A link takes one smooth curve between two ports that face each
 * other, and a {@link Detour} if every such curve runs through a component,
 * or failing that a {@link Bypass}. Where it can, it
 * avoids the lines that are there already. Costs are in pixels of extra length.
 */
final class Router {
    private static final double CROSSING_COST = 2_000;
    private static final double SHARED_PORT_COST = 450;
    private static final double SHARED_LANE_COST = 260;
    private static final double LINE_CROSSING_COST = 120;
    private static final double GOOD_ENOUGH = 130;
    private static final double TURN_COST = 40;
    private static final double UPRIGHT_PORT_COST = 14;

    private static final double CLEARANCE = 6;
    private static final double WIDE_SWEEP = 1.7;

    private record Candidate(double cost, Supplier<Course> course, Optional<Detour> detour) {}

    private record Choice(double cost, Candidate candidate, Course course) {}

    private final Graph graph;
    private final Map<String, Figure> figures;
    private final Map<String, Fan> fans = new HashMap<>();
    private final List<Course> courses = new ArrayList<>();
    private final Map<Port, Integer> arrivals = new HashMap<>();
    private final Set<Port> departures = new HashSet<>();
    private final List<Detour> detoursTaken = new ArrayList<>();

    Router(Graph graph, Map<String, Figure> figures) {
        this.graph = graph;
        this.figures = figures;
    }

    /** Routes the links, leaving alone the ports of routes that are settled already. */
    List<Route> route(List<Link> links, List<Route> settled) {
        List<Route> routes = new ArrayList<>(settled);
        settled.forEach(route -> occupy(route.course()));
        for (Link link : links.stream()
                .sorted(Comparator.comparingDouble(this::awkwardness))
                .toList()) {
            Course course = choose(link);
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

    private Optional<Fan> fanOf(Figure figure) {
        return Optional.of(figure.id())
                .filter(id -> Fan.isNeededBy(figure.component()))
                .map(id -> fans.computeIfAbsent(
                        id,
                        any -> Fan.of(
                                figure,
                                figure.component().sources().stream()
                                        .map(this::figure)
                                        .toList(),
                                Ids.of(graph.consumersOf(id)).stream()
                                        .map(this::figure)
                                        .toList())));
    }

    private Course choose(Link link) {
        Figure source = figure(link.source());
        Figure target = figure(link.target());
        List<Port> exits = fanOf(source).map(fan -> List.of(fan.exit())).orElseGet(source::ports);
        List<Port> entries = fanOf(target)
                .map(fan -> List.of(fan.entries().get(link.index())))
                .orElseGet(target::ports);
        Choice best = choose(source, exits, target, entries);
        best.candidate().detour().ifPresent(detoursTaken::add);
        return best.course();
    }

    private Choice choose(Figure source, List<Port> exits, Figure target, List<Port> entries) {
        Rectangle2D span = source.bounds(Detour.REACH).createUnion(target.bounds(Detour.REACH));
        List<Rectangle2D> obstacles = new ArrayList<>();
        for (Figure figure : figures.values()) {
            if (figure.touches(span)) {
                boolean end = figure.id().equals(source.id()) || figure.id().equals(target.id());
                obstacles.add(figure.bounds(end ? -8 : CLEARANCE));
            }
        }
        List<Course> lines = new ArrayList<>(courses);
        lines.removeIf(course -> !course.mayTouch(span));
        Choice direct = cheapest(directCandidates(exits, entries, source.equals(target)), obstacles, lines);
        double straight = source.centre().distanceTo(target.centre());
        if (direct.cost() < 1.2 * straight + GOOD_ENOUGH) {
            return direct;
        }
        List<Candidate> detours = Detour.between(source, exits, target, entries).stream()
                .map(this::candidate)
                .filter(detour -> detour.cost() < direct.cost())
                .toList();
        Choice around = detours.isEmpty() ? direct : cheapest(detours, obstacles, lines);
        Choice best = direct.cost() <= around.cost() ? direct : around;
        if (obstacles.size() > Bypass.MOST_BOXES
                || obstacles.stream().noneMatch(best.course()::crosses)
                || source.equals(target)) {
            return best;
        }
        List<Candidate> bypasses = bypasses(exits, entries, obstacles);
        Choice between = bypasses.isEmpty() ? best : cheapest(bypasses, obstacles, lines);
        return best.cost() <= between.cost() ? best : between;
    }

    /** From each exit to the entry that suits it best. */
    private List<Candidate> bypasses(List<Port> exits, List<Port> entries, List<Rectangle2D> obstacles) {
        List<Candidate> candidates = new ArrayList<>();
        for (Port from : exits) {
            Port to = Collections.min(
                    entries,
                    Comparator.comparingDouble(
                            entry -> portCost(from, entry) + from.at().distanceTo(entry.at())));
            Bypass.between(from, to, obstacles)
                    .ifPresent(corners -> candidates.add(new Candidate(
                            Course.lengthOf(from, corners, to) + TURN_COST * corners.size() + portCost(from, to),
                            () -> Course.around(from, corners, to),
                            Optional.empty())));
        }
        return candidates;
    }

    private List<Candidate> directCandidates(List<Port> exits, List<Port> entries, boolean toItself) {
        List<Candidate> candidates = new ArrayList<>();
        for (Port from : exits) {
            for (Port to : entries) {
                Position heading = from.at().towards(to.at());
                double leaving = heading.dot(from.outward());
                double arriving = -heading.dot(to.outward());
                double cost = from.at().distanceTo(to.at())
                        + (TURN_COST + from.at().distanceTo(to.at()) / 4) * (2 - leaving - arriving)
                        + (Math.min(leaving, arriving) < 0.05 ? CROSSING_COST / 2 : 0)
                        + (toItself ? CROSSING_COST : 0);
                cost += portCost(from, to);
                candidates.add(new Candidate(cost, () -> Course.direct(from, to, 1), Optional.empty()));
                candidates.add(new Candidate(
                        cost + 2 * TURN_COST, () -> Course.direct(from, to, WIDE_SWEEP), Optional.empty()));
            }
        }
        return candidates;
    }

    private Candidate candidate(Detour detour) {
        double cost = Course.lengthOf(detour.from(), detour.corners(), detour.to())
                + TURN_COST * detour.corners().size()
                + portCost(detour.from(), detour.to());
        for (Detour taken : detoursTaken) {
            cost += taken.runsAlong(detour) ? SHARED_LANE_COST : 0;
        }
        return new Candidate(
                cost, () -> Course.around(detour.from(), detour.corners(), detour.to()), Optional.of(detour));
    }

    private double portCost(Port from, Port to) {
        int clashes = arrivals.getOrDefault(to, 0) + (arrivals.containsKey(from) || departures.contains(to) ? 2 : 0);
        return SHARED_PORT_COST * clashes + slantCost(from) + slantCost(to);
    }

    private static double slantCost(Port port) {
        return UPRIGHT_PORT_COST * Math.abs(port.outward().y());
    }

    /** Crossings only add cost, so the search ends at the first candidate that is too dear without them. */
    private static Choice cheapest(List<Candidate> candidates, List<Rectangle2D> obstacles, List<Course> lines) {
        Queue<Candidate> pending = new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost));
        pending.addAll(candidates);
        Choice best = null;
        do {
            Candidate candidate = pending.remove();
            Course course = candidate.course().get();
            double cost = candidate.cost();
            double limit = best == null ? Double.POSITIVE_INFINITY : best.cost();
            for (int index = 0; index < obstacles.size() && cost < limit; index++) {
                cost += course.crosses(obstacles.get(index)) ? CROSSING_COST : 0;
            }
            for (int index = 0; index < lines.size() && cost < limit; index++) {
                cost += course.crosses(lines.get(index)) ? LINE_CROSSING_COST : 0;
            }
            if (best == null || cost < best.cost()) {
                best = new Choice(cost, candidate, course);
            }
        } while (!pending.isEmpty() && pending.element().cost() < best.cost());
        return best;
    }

    private void occupy(Course course) {
        courses.add(course);
        departures.add(course.from());
        arrivals.merge(course.to(), 1, Integer::sum);
    }

    private Figure figure(String id) {
        return Objects.requireNonNull(figures.get(id));
    }
}
