package org.nmpcgraph.picture.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.picture.notation.Figure;

/** Lays a graph out after another tool's drawing, whose symbols are smaller than our boxes and have no couplings between them. */
public final class Spreading {
    private static final double MARGIN = 28;

    /** The few boxes that stand closer than this share of them do are pushed apart instead. */
    private static final double SHARE_CLEARED = 0.7;

    private static final double LARGEST_SCALE = 4;

    /** How much more room the full notation needs than the simple view. */
    private static final double FULL_SCALE = 2;

    private Spreading() {}

    /** Gives every component a position. Some parameters have one already, in the other tool's measure. */
    public static Graph of(Graph graph) {
        List<Parameter> drawn = graph.parameters().stream()
                .filter(parameter -> parameter.position() != null)
                .toList();
        if (2 * drawn.size() < new CausalView(graph).parameters().size()) {
            return Moves.to(graph, AutoLayout.positionsFor(graph));
        }
        Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
        drawn.stream()
                .map(Figure::new)
                .sorted(Comparator.comparingDouble(figure -> figure.centre().y()))
                .forEach(figure -> boxes.put(figure.id(), figure.bounds(MARGIN)));
        Map<String, Position> simple = spread(boxes, scaleFor(boxes.values()));
        Map<String, Position> full = new HashMap<>(simple);
        full.replaceAll((id, place) -> place.times(FULL_SCALE));
        return Placement.complete(Moves.to(graph, full)).withSimplePositions(simple);
    }

    private static double scaleFor(Collection<Rectangle2D> boxes) {
        // Each box needs an infinite scale to clear itself, or another in the very same place.
        double[] needed = boxes.stream()
                .mapToDouble(box -> boxes.stream()
                        .mapToDouble(other -> scaleToClear(box, other))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1))
                .sorted()
                .toArray();
        return Math.max(1, Math.min(LARGEST_SCALE, needed[(int) (SHARE_CLEARED * needed.length)]));
    }

    private static double scaleToClear(Rectangle2D box, Rectangle2D other) {
        return Math.min(
                (box.getWidth() + other.getWidth()) / 2 / Math.abs(box.getCenterX() - other.getCenterX()),
                (box.getHeight() + other.getHeight()) / 2 / Math.abs(box.getCenterY() - other.getCenterY()));
    }

    /** From the top down, each box gives way downwards to those before it. */
    private static Map<String, Position> spread(Map<String, Rectangle2D> boxes, double scale) {
        Map<String, Position> places = new HashMap<>();
        List<Rectangle2D> settled = new ArrayList<>();
        boxes.forEach((id, drawn) -> {
            Rectangle2D.Double box = new Rectangle2D.Double(
                    scale * drawn.getCenterX() - drawn.getWidth() / 2,
                    scale * drawn.getCenterY() - drawn.getHeight() / 2,
                    drawn.getWidth(),
                    drawn.getHeight());
            for (Rectangle2D other : settled) {
                box.y = other.intersects(box) ? other.getMaxY() : box.y;
            }
            settled.add(box);
            settled.sort(Comparator.comparingDouble(Rectangle2D::getY));
            places.put(id, new Position(Math.rint(box.getCenterX()), Math.rint(box.getCenterY())));
        });
        return places;
    }
}
