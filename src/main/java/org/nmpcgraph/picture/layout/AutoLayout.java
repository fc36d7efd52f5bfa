package org.nmpcgraph.picture.layout;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.notation.Figure;

/** Lays a graph out in layers with ELK, causes on the left. The first call loads ELK, which takes a moment. */
public final class AutoLayout {
    /** ELK recurses along chains. The stack is only reserved, not used, unless the chain is that long. */
    private static final long STACK_BYTES = 256L << 20;

    /** The search for the straightest links and the fewest crossings takes too long on larger graphs. */
    private static final int MOST_FOR_FINE_LAYOUT = 200;

    private AutoLayout() {}

    /** Gives every component a position. If most have one, those stay where they are. */
    public static Graph complete(Graph graph) {
        return isMostlyUnplaced(graph) ? Moves.to(graph, positionsFor(graph)) : Placement.complete(graph);
    }

    public static boolean isMostlyUnplaced(Graph graph) {
        long unplaced = graph.components().stream()
                .filter(component -> component.position() == null)
                .count();
        return 2 * unplaced > graph.components().size();
    }

    /** A fresh position for every component. */
    public static Map<String, Position> positionsFor(Graph graph) {

        return positionsFor(graph, GraphView.FULL);
    }

    /** A fresh position for every component that a view shows. */
    public static Map<String, Position> positionsFor(Graph graph, GraphView view) {
        return CompletableFuture.supplyAsync(
                        () -> view == GraphView.FULL ? layOut(graph) : layOutSimply(graph), task -> {
                            Thread thread = new Thread(null, task, "layout", STACK_BYTES);
                            thread.setDaemon(true);
                            thread.start();
                        })
                .join();
    }

    private static Map<String, Position> layOut(Graph graph) {
        return layOut(configuredRoot(), graph.components(), Link.allOf(graph), FeedbackLinks.of(graph));
    }

    private static Map<String, Position> layOutSimply(Graph graph) {
        CausalView view = new CausalView(graph);
        ElkNode root = configuredRoot();
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, SimpleLayout.GAP_DOWN);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, SimpleLayout.GAP_ACROSS);
        List<Link> arrows = view.arrows().stream()
                .filter(arrow -> !arrow.cause().equals(arrow.effect()))
                .map(CausalArrow::key)
                .toList();
        return layOut(root, view.parameters(), arrows, Set.of());
    }

    private static Map<String, Position> layOut(
            ElkNode root, List<? extends Component> components, List<Link> links, Set<Link> feedback) {
        if (components.size() <= MOST_FOR_FINE_LAYOUT) {
            root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        Map<String, Box> boxes = new HashMap<>();
        components.forEach(component -> boxes.put(component.id(), Box.of(component, root)));
        for (Link link : links) {
            Box source = Objects.requireNonNull(boxes.get(link.source()));
            Box target = Objects.requireNonNull(boxes.get(link.target()));
            boolean backwards = feedback.contains(link);
            ElkEdge edge = backwards
                    ? ElkGraphUtil.createSimpleEdge(target.right(), source.left())
                    : ElkGraphUtil.createSimpleEdge(source.right(), target.left());
            edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, backwards ? 1 : 100);
            edge.setProperty(LayeredOptions.PRIORITY_SHORTNESS, backwards ? 1 : 10);
        }
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
        Map<String, Position> positions = new HashMap<>();
        boxes.forEach((id, box) -> positions.put(id, box.centre()));
        return positions;
    }

    private static ElkNode configuredRoot() {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);

        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 56.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 52.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 44.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 64.0);
        return root;
    }

    /** A component as ELK sees it. Links meet it at half height, as they do on the canvas, so that chains come out level. */
    private record Box(ElkNode node, ElkPort left, ElkPort right) {
        static Box of(Component component, ElkNode root) {
            Rectangle2D size = new Figure(component).bounds(0);
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(size.getWidth(), size.getHeight());
            node.setProperty(CoreOptions.ALIGNMENT, Alignment.CENTER);
            node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            return new Box(node, port(node, PortSide.WEST, 0), port(node, PortSide.EAST, size.getWidth()));
        }

        private static ElkPort port(ElkNode node, PortSide side, double x) {
            ElkPort port = ElkGraphUtil.createPort(node);
            port.setProperty(CoreOptions.PORT_SIDE, side);
            port.setLocation(x, node.getHeight() / 2);
            return port;
        }

        Position centre() {
            return new Position(
                    Math.rint(node.getX() + node.getWidth() / 2), Math.rint(node.getY() + node.getHeight() / 2));
        }
    }
}
