package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.layout.SimpleLayout;

/**
 * A graph's geometry in one view. The full notation has a figure for each component and a route for each link; the
 * simple view has a figure for each parameter that it shows, and arcs between them. Answers what lies under a point.
 */
public final class Diagram {
    private static final double ARROW_RADIUS = 9;
    private static final double BADGE_SPACING = 2 * Badge.RADIUS + 2;

    private final Graph graph;
    private final GraphView view;
    private final List<Arc> arcs = new ArrayList<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<Link, Route> routes = new LinkedHashMap<>();

    public Diagram(Graph graph) {
        this(graph, GraphView.FULL);
    }

    /** Of a graph that has all its positions, each view in its own layout. */
    public static Diagram of(Graph graph, GraphView view) {
        return new Diagram(view == GraphView.SIMPLE ? SimpleLayout.shown(graph) : graph, view);
    }

    /** Components stand just where the graph has them. */
    public Diagram(Graph graph, GraphView view) {
        this(graph, view, Map.of(), Map.of(), List.of());
    }

    private Diagram(Diagram whole) {
        graph = whole.graph;
        view = whole.view;
        figures.putAll(whole.figures);
        routes.putAll(whole.routes);
        arcs.addAll(whole.arcs);
    }

    private Diagram(
            Graph graph,
            GraphView view,
            Map<String, Figure> earlierFigures,
            Map<Link, Route> earlierRoutes,
            List<Arc> earlierArcs) {
        this.graph = graph;
        this.view = view;
        if (view == GraphView.FULL) {
            route(addFigures(graph.components(), earlierFigures), earlierRoutes);
            return;
        }
        CausalView causal = new CausalView(graph);
        Set<String> changed = addFigures(causal.parameters(), earlierFigures);
        List<Arc> unmoved = earlierArcs.stream()
                .filter(arc -> !changed.contains(arc.arrow().cause())
                        && !changed.contains(arc.arrow().effect()))
                .toList();
        arcs.addAll(ArcRouter.route(graph, causal.arrows(), figures, unmoved));
    }

    /** Returns the ids of those that are new or changed. */
    private Set<String> addFigures(List<? extends Component> components, Map<String, Figure> earlierFigures) {
        Set<String> changed = new HashSet<>();
        for (Component component : components) {
            Figure figure = earlierFigures.get(component.id());
            if (figure == null || !figure.component().equals(component)) {
                figure = new Figure(component);
                changed.add(component.id());
            }
            figures.put(component.id(), figure);
        }
        return changed;
    }

    private void route(Set<String> moved, Map<Link, Route> earlierRoutes) {
        // A fan's ports depend on where all its neighbours stand.
        Set<String> changed = new HashSet<>(moved);
        moved.stream()
                .flatMap(id -> Stream.concat(
                        graph.consumersOf(id).stream(),
                        graph.get(id).sources().stream().map(graph::get)))
                .filter(Fan::isNeededBy)
                .forEach(summator -> changed.add(summator.id()));
        List<Link> open = new ArrayList<>();
        List<Route> settled = new ArrayList<>();
        for (Link link : Link.allOf(graph)) {
            Route route = earlierRoutes.get(link);
            if (route == null || changed.contains(link.source()) || changed.contains(link.target())) {
                open.add(link);
            } else {
                settled.add(route);
            }
        }
        new Router(graph, figures).route(open, settled).forEach(route -> routes.put(route.link(), route));
    }

    /** A quick picture of a changed graph, in which only the links of changed components find a new way. */
    public Diagram preview(Graph changed) {
        return new Diagram(changed, view, figures, routes, arcs);
    }

    public Parts parts() {
        return new Parts(List.copyOf(figures.values()), List.copyOf(routes.values()), List.copyOf(arcs));
    }

    /** Only the figures, routes and arcs that another diagram lacks. */
    Diagram beyond(Diagram other) {
        Set<Link> shared = Stream.concat(
                        other.routes.keySet().stream(),
                        other.arcs.stream().map(arc -> arc.arrow().key()))
                .map(Diagram::endsOf)
                .collect(Collectors.toSet());
        Diagram rest = new Diagram(this);
        rest.figures.keySet().removeAll(other.figures.keySet());
        rest.routes.keySet().removeIf(link -> shared.contains(endsOf(link)));
        rest.arcs.removeIf(arc -> shared.contains(arc.arrow().key()));
        return rest;
    }

    private static Link endsOf(Link link) {
        return new Link(link.source(), link.target(), 0);
    }

    public GraphView view() {
        return view;
    }

    public List<Arc> arcs() {
        return Collections.unmodifiableList(arcs);
    }

    /** Empty for a component that the view does not show. */
    public Optional<Figure> find(String id) {
        return Optional.ofNullable(figures.get(id));
    }

    public Optional<Route> find(Link link) {
        return Optional.ofNullable(routes.get(link));
    }

    public Optional<Arc> arcAt(Position point, double tolerance) {
        return arcs.stream()
                .filter(arc -> arc.passesWithin(tolerance, point))
                .min(Comparator.comparingDouble(arc -> arc.distanceTo(point)));
    }

    public Graph graph() {
        return graph;
    }

    public Collection<Figure> figures() {
        return Collections.unmodifiableCollection(figures.values());
    }

    public Collection<Route> routes() {
        return Collections.unmodifiableCollection(routes.values());
    }

    public Figure figure(String id) {
        return Objects.requireNonNull(figures.get(id), id);
    }

    public Route route(Link link) {
        return Objects.requireNonNull(routes.get(link), link::toString);
    }

    /** The rectangle around everything, with a margin. */
    public Rectangle2D bounds(double margin) {
        Rectangle2D all = Stream.of(
                        figures().stream().map(figure -> figure.bounds(0)),
                        routes().stream().map(route -> route.course().extent()),
                        arcs.stream().map(Arc::bounds))
                .flatMap(Function.identity())
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        return new Rectangle2D.Double(
                all.getX() - margin, all.getY() - margin, all.getWidth() + 2 * margin, all.getHeight() + 2 * margin);
    }

    public Position positionOf(Arrow arrow) {
        Figure owner = figure(arrow.component());
        return owner.component() instanceof Coupling
                ? owner.arrowAt(arrow.index())
                : route(Link.into(owner.component()).get(arrow.index())).arrowAt();
    }

    /** Where the finding on a link into a coupling or operator is marked. */
    public Position badgePositionOf(Link link) {
        Figure target = figure(link.target());
        if (!(target.component() instanceof Operator)) {
            return target.badgeAt();
        }
        Position usual = route(link).badgeAt();
        Position first = route(Link.into(target.component()).get(0)).badgeAt();
        // Inputs at neighbouring ports may both put their marks in the corner between them.
        boolean crowded = link.index() > 0 && usual.distanceTo(first) < BADGE_SPACING;
        return crowded ? first.plus(route(link).course().to().outward().times(BADGE_SPACING)) : usual;
    }

    /** Where one of the marks on a component's upper edge stands. */
    public Position markPositionOf(String id, int index) {
        return figure(id).markAt(index);
    }

    /** The topmost figure under a point or, failing that, one within the tolerance. */
    public Optional<Figure> figureAt(Position point, double tolerance) {
        return topmost(point, 0).or(() -> topmost(point, tolerance));
    }

    public Optional<Route> routeAt(Position point, double tolerance) {
        Rectangle2D near =
                new Rectangle2D.Double(point.x() - tolerance, point.y() - tolerance, 2 * tolerance, 2 * tolerance);
        return routes().stream()
                .filter(route -> route.crosses(near) || route.head().distanceTo(point) < Course.HEAD_LENGTH)
                .min(Comparator.comparingDouble(route -> route.course().distanceTo(point)));
    }

    public Optional<Arrow> arrowAt(Position point) {
        return figures().stream()
                .filter(figure -> figure.isWithin(Detour.REACH, point))
                .flatMap(figure -> arrowsOf(figure.component()))
                .filter(arrow -> positionOf(arrow).distanceTo(point) <= ARROW_RADIUS)
                .findFirst();
    }

    private static Stream<Arrow> arrowsOf(Component component) {
        int count = component instanceof Operator operator ? operator.inputs().size() : 2;
        return IntStream.range(0, component instanceof Parameter ? 0 : count)
                .mapToObj(index -> new Arrow(component.id(), index));
    }

    private Optional<Figure> topmost(Position point, double tolerance) {
        return figures().stream()
                .filter(figure -> figure.isWithin(tolerance, point)
                        && figure.outline(tolerance).contains(point.x(), point.y()))
                .reduce((lower, upper) -> upper);
    }
}
