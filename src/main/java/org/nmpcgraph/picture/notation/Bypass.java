package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Position;

/** The shortest way between boxes, by A* over their corners. It serves a line that neither a curve nor a lane gets through. */
final class Bypass {
    private static final double STUB = 24;

    /** How far outside a box its corners are passed, which leaves room to round the bend. */
    private static final double BERTH = 14;

    /** A tangle of more boxes would take too long to search. */
    static final int MOST_BOXES = 60;

    private record Step(
            Position at,
            double length,
            double estimate,
            @Nullable Step previous) {}

    private Bypass() {}

    /** The corners of the way, or empty if there is none. */
    static Optional<List<Position>> between(Port from, Port to, List<Rectangle2D> boxes) {
        Position start = from.out(STUB);
        Position roomy = to.out(STUB + Course.HEAD_LENGTH);
        Position goal = isFree(roomy, roomy, boxes) ? roomy : to.out(BERTH);
        Set<Position> open = new LinkedHashSet<>(List.of(start, goal));
        boxes.stream()
                .flatMap(Bypass::cornersOf)
                .filter(corner -> isFree(corner, corner, boxes))
                .forEach(open::add);
        Queue<Step> pending = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
        if (isFree(goal, goal, boxes)) {
            pending.add(new Step(start, 0, 0, null));
        }
        while (!pending.isEmpty()) {
            Step step = pending.remove();
            Step previous = step.previous();
            if (open.contains(step.at()) && (previous == null || isFree(previous.at(), step.at(), boxes))) {
                if (step.at().equals(goal)) {
                    return Optional.of(wayTo(step));
                }
                open.remove(step.at());
                for (Position next : open) {
                    double length = step.length() + step.at().distanceTo(next);
                    pending.add(new Step(next, length, length + next.distanceTo(goal), step));
                }
            }
        }
        return Optional.empty();
    }

    private static Stream<Position> cornersOf(Rectangle2D box) {
        return DoubleStream.of(box.getMinX() - BERTH, box.getMaxX() + BERTH)
                .boxed()
                .flatMap(
                        x -> Stream.of(new Position(x, box.getMinY() - BERTH), new Position(x, box.getMaxY() + BERTH)));
    }

    private static boolean isFree(Position from, Position to, List<Rectangle2D> boxes) {
        return boxes.stream().noneMatch(box -> box.intersectsLine(from.x(), from.y(), to.x(), to.y()));
    }

    private static List<Position> wayTo(Step last) {
        List<Position> corners = new ArrayList<>();
        for (Step step = last; step != null; step = step.previous()) {
            corners.add(0, step.at());
        }
        return corners;
    }
}
