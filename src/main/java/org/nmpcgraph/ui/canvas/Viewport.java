package org.nmpcgraph.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.Collection;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Figure;

/**
 * Which part of the graph is on screen.
 *
 * @param origin where the graph's origin lies, in pixels from the canvas's top left corner
 */
public record Viewport(double zoom, Position origin, double width, double height) {
    public static final Viewport INITIAL = new Viewport(1, Position.ORIGIN, 0, 0);

    private static final double LEAST_ZOOM = 0.02;
    private static final double GREATEST_ZOOM = 4;
    private static final double RIM = 12;

    public Position toGraph(Position pixel) {
        return pixel.minus(origin).times(1 / zoom);
    }

    public Position toPixel(Position point) {
        return point.times(zoom).plus(origin);
    }

    /** A distance on screen, in the graph's units. */
    public double span(double pixels) {
        return pixels / zoom;
    }

    public Position middle() {
        return new Position(width / 2, height / 2);
    }

    public Rectangle2D visibleArea() {
        Position corner = toGraph(Position.ORIGIN);
        return new Rectangle2D.Double(corner.x(), corner.y(), span(width), span(height));
    }

    public boolean shows(Position point) {
        return visibleArea().contains(point.x(), point.y());
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(zoom, origin, newWidth, newHeight);
    }

    /** Moves and shrinks the picture as little as keeps in view the figures that are wholly in view now. */
    Viewport resizedAround(Collection<Figure> figures, double newWidth, double newHeight) {
        Rectangle2D visible = visibleArea();
        Viewport resized = resized(newWidth, newHeight);
        return figures.stream()
                .filter(figure -> visible.contains(figure.bounds(0)))
                .map(figure -> figure.bounds(RIM).createIntersection(visible))
                .reduce(Rectangle2D::createUnion)
                .map(resized::revealing)
                .orElse(resized);
    }

    public Viewport panned(Position pixels) {
        return new Viewport(zoom, origin.plus(pixels), width, height);
    }

    /** The point of the graph under the pixel stays under it. */
    public Viewport zoomed(double wish, Position pixel) {
        return showing(toGraph(pixel), pixel, wish);
    }

    /** Shows the area in the middle, as large as fits, but no larger than life. */
    public Viewport fitted(Rectangle2D area) {
        return centredOn(area, 1);
    }

    /** Moves as little as it takes to show the area. */
    Viewport revealing(Rectangle2D area) {
        Rectangle2D visible = visibleArea();
        if (area.getWidth() > visible.getWidth() || area.getHeight() > visible.getHeight()) {
            return centredOn(area, zoom);
        }
        double right =
                Math.max(0, visible.getMinX() - area.getMinX()) - Math.max(0, area.getMaxX() - visible.getMaxX());
        double down = Math.max(0, visible.getMinY() - area.getMinY()) - Math.max(0, area.getMaxY() - visible.getMaxY());
        return panned(new Position(right, down).times(zoom));
    }

    private Viewport centredOn(Rectangle2D area, double greatestZoom) {
        double wish = Math.min(greatestZoom, Math.min(width / area.getWidth(), height / area.getHeight()));
        return showing(new Position(area.getCenterX(), area.getCenterY()), middle(), wish);
    }

    private Viewport showing(Position point, Position pixel, double wish) {
        double newZoom = Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, wish));
        return new Viewport(newZoom, pixel.minus(point.times(newZoom)), width, height);
    }
}
