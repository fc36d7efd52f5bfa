package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.simple.CausalArrow;

/** An arrow of the simple view as it is drawn: one curve from box to box, with its sign and marks strung on it. */
public final class Arc {
    private static final int PIECES = 32;
    private static final int HALVINGS = 12;
    private static final double SIGN_BEFORE_HEAD = 30;
    private static final double MARK_SPACING = 21;

    private final CausalArrow arrow;
    private final List<Mark> marks;
    private final Path2D line = new Path2D.Double();
    private final List<Position> points;
    private final Position head;
    private final Rectangle2D bounds;

    /** Takes the part outside both boxes of a cubic curve that starts in the one and ends in the other. */
    Arc(CausalArrow arrow, List<Mark> marks, List<Position> controls, Figure cause, Figure effect) {
        this.arrow = arrow;
        this.marks = marks;
        double start = edge(controls, cause.bounds(0), 0);
        double end = edge(controls, effect.bounds(Course.HEAD_LENGTH), 1);
        head = at(controls, edge(controls, effect.bounds(1), 1));
        Position first = blossom(controls, start, start, end);
        Position second = blossom(controls, start, end, end);
        points = IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> at(controls, start + (end - start) * piece / PIECES))
                .toList();
        line.moveTo(points.get(0).x(), points.get(0).y());
        line.curveTo(
                first.x(),
                first.y(),
                second.x(),
                second.y(),
                points.get(PIECES).x(),
                points.get(PIECES).y());
        bounds = new Rectangle2D.Double(head.x() - 1, head.y() - 1, 2, 2);
        points.forEach(point -> bounds.add(point.x(), point.y()));
    }

    /** How far along the curve leaves a box, on its way from one end to the middle. */
    private static double edge(List<Position> controls, Rectangle2D box, double end) {
        double inside = end;
        double outside = 0.5;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double between = (inside + outside) / 2;
            Position point = at(controls, between);
            if (box.contains(point.x(), point.y())) {
                inside = between;
            } else {
                outside = between;
            }
        }
        return outside;
    }

    private static Position at(List<Position> controls, double share) {
        return blossom(controls, share, share, share);
    }

    /** De Casteljau's scheme with a share for each round, which gives the control points of a part of the curve. */
    private static Position blossom(List<Position> controls, double... shares) {
        Position[] row = controls.toArray(Position[]::new);
        for (int round = 0; round < shares.length; round++) {
            for (int index = 0; index < shares.length - round; index++) {
                row[index] = row[index].plus(row[index + 1].minus(row[index]).times(shares[round]));
            }
        }
        return row[0];
    }

    public CausalArrow arrow() {
        return arrow;
    }

    public Position signAt() {
        return before(SIGN_BEFORE_HEAD);
    }

    /** Where its finding or its problem is marked. */
    public Position badgeAt() {
        return markAt(marks().size());
    }

    /** The point that lies so far back along the line from the arrowhead. */
    public Position before(double distance) {
        double remaining = distance;
        Position reached = head;
        for (int index = PIECES; index > 0 && remaining > 0; index--) {
            double step = Math.min(remaining, reached.distanceTo(points.get(index)));
            reached = reached.plus(reached.towards(points.get(index)).times(step));
            remaining -= step;
        }
        return reached;
    }

    /** The finding that speaks for it, by its link: the gravest, unless the data support some strand and contradict none. */
    public Optional<Map.Entry<Link, ArrowFinding>> findingIn(Annotations annotations) {
        return arrow.handles().stream()
                .flatMap(handle ->
                        Optional.ofNullable(annotations.findings().get(handle))
                                .map(found -> Map.entry(handle, found))
                                .stream())
                .min(Comparator.comparingInt((Map.Entry<Link, ArrowFinding> entry) -> switch (entry.getValue()
                                .finding()) {
                            case CONTRADICTED -> 0;
                            case SUPPORTED -> 1;
                            case FLAT -> 2;
                        })
                        .thenComparing(entry -> entry.getValue().suggestsRemoval()));
    }

    List<Mark> marks() {
        return marks;
    }

    Position markAt(int index) {
        double centred = length() / 2 - MARK_SPACING * marks().size() / 2;
        return before(Math.max(SIGN_BEFORE_HEAD + MARK_SPACING, centred) + MARK_SPACING * index);
    }

    public Shape line() {
        return line;
    }

    public Position tail() {
        return points.get(0);
    }

    public Position head() {
        return head;
    }

    Position backwards() {
        return head.towards(points.get(PIECES));
    }

    Rectangle2D bounds() {
        return (Rectangle2D) bounds.clone();
    }

    double length() {
        return pieces().mapToDouble(piece -> piece.getP1().distance(piece.getP2()))
                .sum();
    }

    boolean crosses(Rectangle2D area) {
        return bounds.intersects(area) && pieces().anyMatch(area::intersectsLine);
    }

    boolean passesWithin(double distance, Position point) {
        return bounds.intersects(point.x() - distance, point.y() - distance, 2 * distance, 2 * distance)
                && distanceTo(point) <= distance;
    }

    double distanceTo(Position point) {
        return Math.min(
                head.distanceTo(point),
                pieces().mapToDouble(piece -> piece.ptSegDist(point.x(), point.y()))
                        .min()
                        .orElseThrow());
    }

    private Stream<Line2D> pieces() {
        return IntStream.range(0, PIECES)
                .mapToObj(index -> new Line2D.Double(
                        points.get(index).x(),
                        points.get(index).y(),
                        points.get(index + 1).x(),
                        points.get(index + 1).y()));
    }
}
