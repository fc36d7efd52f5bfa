package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;

/** A link as it is drawn. */
public final class Route {
    private static final double ARROW_SPACING = 24;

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

    Course course() {
        return course;
    }

    Shape arrowhead() {
        return arrowhead(head(), course.to().outward());
    }

    /** Where the indicator arrow of an operator's input stands. */
    Position arrowAt() {
        return besideHead(16);
    }

    /** Where the finding on an operator's input stands. */
    Position badgeAt() {
        return besideHead(34);
    }

    /** To the left of the arrowhead, unless the line bends sharply that way. */
    private Position besideHead(double distance) {
        Position backwards = course.to().outward();
        Position left = new Position(-backwards.y(), backwards.x());
        double side = before(16).minus(head()).dot(left) > 5 ? -distance : distance;
        return earlierArrivals == 0
                ? course.to().out(16).plus(left.times(side))
                : course.beside(8 + ARROW_SPACING * earlierArrivals, side);
    }
}
