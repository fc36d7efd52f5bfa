package org.nmpcgraph.picture.notation;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.graph.Position;

/** One way for a link to run from port to port. Its line stops where the arrowhead starts. */
final class Course {
    static final double HEAD_LENGTH = 9;

    private static final double WIDEST_BEND = 56;

    private final Port from;
    private final Port to;
    private final Path2D line;
    private final Rectangle2D bounds;
    private final List<Position> points = new ArrayList<>();

    private Course(Port from, Port to, Path2D line) {
        this.from = from;
        this.to = to;
        this.line = line;
        this.bounds = line.getBounds2D();
        bounds.setRect(bounds.getX() - 1, bounds.getY() - 1, bounds.getWidth() + 2, bounds.getHeight() + 2);
        double[] point = new double[6];
        for (PathIterator pieces = line.getPathIterator(null, 1.5); !pieces.isDone(); pieces.next()) {
            pieces.currentSegment(point);
            points.add(new Position(point[0], point[1]));
        }
    }

    /**
     * One smooth curve that leaves and arrives at right angles.
     *
     * @param sweep 1 for the usual curve; more makes it keep its direction for longer at both ends
     */
    static Course direct(Port from, Port to, double sweep) {
        Position end = to.out(HEAD_LENGTH);
        Position span = end.minus(from.at());
        double least = Math.min(28, from.at().distanceTo(end) / 3);
        double share = from.outward().dot(to.outward()) < -0.5 ? 0.5 : 0.7;
        Position first = from.out(sweep * Math.max(least, share * span.dot(from.outward())));
        Position second = to.out(HEAD_LENGTH + sweep * Math.max(least, -share * span.dot(to.outward())));
        Path2D line = new Path2D.Double();
        line.moveTo(from.at().x(), from.at().y());
        line.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        return new Course(from, to, line);
    }

    /** Straight runs through the corners, with each corner rounded as widely as there is room. */
    static Course around(Port from, List<Position> corners, Port to) {
        Position end = to.out(HEAD_LENGTH);
        Path2D line = new Path2D.Double();
        line.moveTo(from.at().x(), from.at().y());
        for (int index = 0; index < corners.size(); index++) {
            Position corner = corners.get(index);
            boolean first = index == 0;
            boolean last = index == corners.size() - 1;
            Position before = bendEnd(corner, first ? from.at() : corners.get(index - 1), first);
            Position after = bendEnd(corner, last ? end : corners.get(index + 1), last && !to.isSlanted());
            line.lineTo(before.x(), before.y());
            line.quadTo(corner.x(), corner.y(), after.x(), after.y());
        }
        line.lineTo(end.x(), end.y());
        return new Course(from, to, line);
    }

    static double lengthOf(Port from, List<Position> corners, Port to) {
        double length = from.at().distanceTo(corners.get(0)) + to.at().distanceTo(corners.get(corners.size() - 1));
        for (int index = 1; index < corners.size(); index++) {
            length += corners.get(index).distanceTo(corners.get(index - 1));
        }
        return length;
    }

    private static Position bendEnd(Position corner, Position neighbour, boolean wholeRun) {
        double room = corner.distanceTo(neighbour) / (wholeRun ? 1 : 2);
        return corner.plus(corner.towards(neighbour).times(Math.min(WIDEST_BEND, room)));
    }

    Port from() {
        return from;
    }

    Port to() {
        return to;
    }

    Path2D line() {
        return line;
    }

    boolean mayTouch(Rectangle2D area) {
        return bounds.intersects(area);
    }

    Rectangle2D extent() {
        Rectangle2D extent = new Rectangle2D.Double(to.at().x(), to.at().y(), 0, 0);
        points.forEach(point -> extent.add(point.x(), point.y()));
        return extent;
    }

    boolean crosses(Rectangle2D area) {
        if (!mayTouch(area)) {
            return false;
        }
        for (int index = 1; index < points.size(); index++) {
            if (mayPass(index, area) && area.intersectsLine(piece(index))) {
                return true;
            }
        }
        return false;
    }

    /** Lines that leave one port together are taken not to cross. */
    boolean crosses(Course other) {
        if (!mayTouch(other.bounds) || from.equals(other.from)) {
            return false;
        }
        for (int index = 1; index < points.size(); index++) {
            if (mayPass(index, other.bounds) && other.crosses(piece(index))) {
                return true;
            }
        }
        return false;
    }

    private boolean crosses(Line2D straight) {
        Rectangle2D around = straight.getBounds2D();
        for (int index = 1; index < points.size(); index++) {
            if (mayPass(index, around) && straight.intersectsLine(piece(index))) {
                return true;
            }
        }
        return false;
    }

    /** A quick test that rules out most pieces. */
    private boolean mayPass(int piece, Rectangle2D area) {
        Position start = points.get(piece - 1);
        Position end = points.get(piece);
        return (start.x() >= area.getMinX() || end.x() >= area.getMinX())
                && (start.x() <= area.getMaxX() || end.x() <= area.getMaxX())
                && (start.y() >= area.getMinY() || end.y() >= area.getMinY())
                && (start.y() <= area.getMaxY() || end.y() <= area.getMaxY());
    }

    double distanceTo(Position point) {
        double nearest = to.at().distanceTo(point);
        for (int index = 1; index < points.size(); index++) {
            nearest = Math.min(nearest, piece(index).ptSegDist(point.x(), point.y()));
        }
        return nearest;
    }

    /** The point that lies so far back along the line from the arrowhead, and so far to its left. */
    Position beside(double back, double left) {
        double remaining = back;
        int index = points.size() - 1;
        while (index > 1 && remaining > points.get(index).distanceTo(points.get(index - 1))) {
            remaining -= points.get(index).distanceTo(points.get(index - 1));
            index--;
        }
        Position backwards = points.get(index).towards(points.get(index - 1));
        return points.get(index).plus(backwards.times(remaining)).plus(-backwards.y() * left, backwards.x() * left);
    }

    private Line2D piece(int index) {
        Position start = points.get(index - 1);
        Position end = points.get(index);
        return new Line2D.Double(start.x(), start.y(), end.x(), end.y());
    }
}
