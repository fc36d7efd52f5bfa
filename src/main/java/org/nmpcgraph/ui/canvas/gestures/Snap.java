package org.nmpcgraph.ui.canvas.gestures;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Viewport;

/**
 * Where a dragged component comes to rest: in line with another if one is close, and otherwise on the grid.
 *
 * @param partners the centres that it lines up with
 */
public record Snap(Position position, List<Position> partners) {
    static final double GRID = 10;

    private static final double PULL_PIXELS = 7;

    static Snap of(CanvasView view, Position wish, Set<String> moving, Pointer pointer) {
        if (pointer.unsnapped()) {
            return new Snap(new Position(Math.rint(wish.x()), Math.rint(wish.y())), List.of());
        }
        List<Position> centres = view.diagram().figures().stream()
                .filter(figure ->
                        !moving.contains(figure.id()) && view.viewport().shows(figure.centre()))
                .map(Figure::centre)
                .toList();
        double pull = Math.min(2 * GRID, view.viewport().span(PULL_PIXELS));
        Optional<Position> column = inLine(centres, wish, Position::x, pull);
        Optional<Position> row = inLine(centres, wish, Position::y, pull);
        return new Snap(
                new Position(
                        column.map(Position::x).orElse(onGrid(wish.x())),
                        row.map(Position::y).orElse(onGrid(wish.y()))),
                Stream.concat(column.stream(), row.stream()).toList());
    }

    public static Position onGrid(Position point) {
        return new Position(onGrid(point.x()), onGrid(point.y()));
    }

    public static double onGrid(double coordinate) {
        return GRID * Math.round(coordinate / GRID);
    }

    void paintGuides(DrawingSurface surface, Viewport viewport) {
        for (Position partner : partners) {
            Line2D guide = new Line2D.Double(partner.x(), partner.y(), position.x(), position.y());
            surface.stroke(guide, Ink.LOWERS, viewport.span(1), true);
        }
    }

    private static Optional<Position> inLine(
            List<Position> centres, Position wish, ToDoubleFunction<Position> axis, double pull) {
        return centres.stream()
                .filter(centre -> Math.abs(axis.applyAsDouble(centre) - axis.applyAsDouble(wish)) <= pull)
                .min(Comparator.comparingDouble(wish::distanceTo));
    }
}
