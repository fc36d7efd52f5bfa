package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;

/** A link as it is drawn. */
public final class Route {
    private static final double ARROW_BEFORE_HEAD = 14;
    private static final double MARK_SPACING = 2 * Badge.RADIUS + 2;

    private final Link link;
    private final Course course;
    private final int earlierArrivals;

    /** @param earlierArrivals how many other links end at the same port, whose indicator arrows need room too */
    Route(Link link, Course course, int earlierArrivals) {
        this.link = link;
        this.course = course;
        this.earlierArrivals = earlierArrivals;
    }

    /** An arrowhead with its tip at a point, given the unit step back along its line. */
    public static Shape arrowhead(Position tip, Position backwards) {
        Position base = tip.plus(backwards.times(Course.HEAD_LENGTH));
        Position wing = new Position(-backwards.y(), backwards.x()).times(4.5);
        Path2D head = new Path2D.Double();
        head.moveTo(tip.x(), tip.y());
        head.lineTo(base.x() + wing.x(), base.y() + wing.y());
        head.lineTo(base.x() - wing.x(), base.y() - wing.y());
        head.closePath();
        return head;
    }

    public Link link() {
        return link;
    }

    public Position tail() {
        return course.from().at();
    }

    public Position head() {
        return course.to().at();
    }

    public boolean crosses(Rectangle2D area) {
        return course.crosses(area);
    }

    /** The point that lies so far back along the line from the arrowhead. */
    public Position before(double distance) {
        return course.beside(distance, 0);
    }

    public boolean crosses(Route other) {
        return course.crosses(other.course);
    }

    Course course() {
        return course;
    }

    Shape arrowhead() {
        return arrowhead(head(), course.to().outward());
    }

    /** Where the indicator arrow of an operator's input stands: on its line, so that it can belong to no other. */
    Position arrowAt() {
        return before(ARROW_BEFORE_HEAD + 2 * MARK_SPACING * earlierArrivals);
    }

    /** Where the finding on an operator's input stands. */
    Position badgeAt() {
        return course.beside(ARROW_BEFORE_HEAD + 2 * MARK_SPACING * earlierArrivals, MARK_SPACING);
    }
}
