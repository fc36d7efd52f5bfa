package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;

/** The shape of one component at its position. */
public final class Figure {
    private static final double DIAGONAL = Math.sqrt(0.5);
    private static final double ARROW_OFFSET = 21;
    private static final int MOST_INPUTS_OF_A_SMALL_SUMMATOR = 10;

    private final Component component;
    private final ComponentType type;
    private final Position centre;
    private final Caption caption;
    private final Rectangle2D bounds;

    /** A component with no position stands at the origin. */
    public Figure(Component component) {
        this.component = component;
        this.type = ComponentType.of(component);
        this.centre = Objects.requireNonNullElse(component.position(), Position.ORIGIN);
        this.caption = component instanceof Parameter parameter ? Caption.of(parameter) : Caption.NONE;
        Position size = switch (type) {
            case PARAMETER ->
                new Position(
                        Math.max(140, 20 * Math.ceil(caption.width() / 20) + 20),
                        48 + 16 * caption.nameLines().size());
            case INTEGRATIVE, SYNCHRONOUS, DIFFERENTIAL -> new Position(76, 34);
            case SUMMATOR ->
                new Position(1, 1)
                        .times(44 + 6 * Math.max(0, component.sources().size() - MOST_INPUTS_OF_A_SMALL_SUMMATOR));
            case MODULATOR -> new Position(56, 56);
        };
        this.bounds = new Rectangle2D.Double(centre.x() - size.x() / 2, centre.y() - size.y() / 2, size.x(), size.y());
    }

    public Component component() {
        return component;
    }

    public String id() {
        return component.id();
    }

    public Position centre() {
        return centre;
    }

    /** The enclosing rectangle, grown on every side. */
    public Rectangle2D bounds(double margin) {
        return new Rectangle2D.Double(
                bounds.getX() - margin,
                bounds.getY() - margin,
                bounds.getWidth() + 2 * margin,
                bounds.getHeight() + 2 * margin);
    }

    public boolean touches(Rectangle2D area) {
        return bounds.intersects(area);
    }

    public boolean isWithin(double distance, Position point) {
        return Math.abs(point.x() - centre.x()) <= bounds.getWidth() / 2 + distance
                && Math.abs(point.y() - centre.y()) <= bounds.getHeight() / 2 + distance;
    }

    /** The outline, grown on every side. */
    public Shape outline(double margin) {
        Rectangle2D box = bounds(type == ComponentType.MODULATOR ? margin / DIAGONAL : margin);
        return switch (type) {
            case PARAMETER -> rounded(box, 20 + 2 * margin);
            case INTEGRATIVE, SYNCHRONOUS, DIFFERENTIAL -> rounded(box, box.getHeight());
            case SUMMATOR -> new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
            case MODULATOR -> diamond(box);
        };
    }

    /** The middles of the four sides, moved outwards: right, left, bottom, top. */
    public List<Position> sides(double margin) {
        return ports().stream().map(port -> port.out(margin)).toList();
    }

    Caption caption() {
        return caption;
    }

    /** Where a coupling's indicator arrow stands. */
    Position arrowAt(int index) {
        return centre.plus(index == Arrow.INPUT ? -ARROW_OFFSET : ARROW_OFFSET, 0);
    }

    Position badgeAt() {
        double inset = component instanceof Operator ? bounds.getWidth() / 6 : 3;
        return new Position(bounds.getMaxX() - inset, bounds.getY() + inset);
    }

    /** Where its marks stand: from the corner opposite its badge along its upper edge. */
    Position markAt(int index) {
        return new Position(bounds.getMinX() + 3 + 2 * (Badge.RADIUS + 1) * index, bounds.getY() - 1);
    }

    List<Port> ports() {
        return List.of(port(1, 0), port(-1, 0), port(0, 1), port(0, -1));
    }

    Port portFacing(Position point) {
        return Collections.min(
                ports(), Comparator.comparingDouble(port -> port.at().distanceTo(point)));
    }

    /** Where the unit step leads from the centre to the outline. Only a circle has ports off its axes. */
    Port port(double right, double down) {
        return new Port(
                centre.plus(right * bounds.getWidth() / 2, down * bounds.getHeight() / 2), new Position(right, down));
    }

    private static Shape rounded(Rectangle2D box, double arc) {
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }

    private static Shape diamond(Rectangle2D box) {
        Path2D path = new Path2D.Double();
        path.moveTo(box.getCenterX(), box.getMinY());
        path.lineTo(box.getMaxX(), box.getCenterY());
        path.lineTo(box.getCenterX(), box.getMaxY());
        path.lineTo(box.getMinX(), box.getCenterY());
        path.closePath();
        return path;
    }
}
