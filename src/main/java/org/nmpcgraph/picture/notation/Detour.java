package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nmpcgraph.graph.Position;

/**
 * A way around other components: out to a lane beside the two ends, along it, and back in.
 *
 * @param side the unit step from the ends towards the lane
 * @param lane how far the lane lies from the origin in that direction
 */
record Detour(Port from, List<Position> corners, Port to, Position side, double lane) {
    private static final int LANES = 9;
    private static final double FIRST_LANE = 40;
    private static final double LANE_SPACING = 22;
    private static final double STUB = 30;

    /** How far a detour may stray from the rectangle around its two ends. */
    static final double REACH = FIRST_LANE + LANES * LANE_SPACING;

    static List<Detour> between(Figure source, List<Port> exits, Figure target, List<Port> entries) {
        Rectangle2D ends = source.bounds(0).createUnion(target.bounds(0));
        Position apart = target.centre().minus(source.centre());
        Position side = Math.abs(apart.x()) >= Math.abs(apart.y()) ? new Position(0, 1) : new Position(1, 0);
        List<Detour> detours = new ArrayList<>();
        double far = side.dot(new Position(ends.getMaxX(), ends.getMaxY()));
        double near = side.dot(new Position(ends.getMinX(), ends.getMinY()));
        for (Port from : exits) {
            for (Port to : entries) {
                addLanes(detours, from, to, side, far);
                // A hair further, so that of two equal ways a loop hangs below.
                addLanes(detours, from, to, side.times(-1), 1 - near);
            }
        }
        return detours;
    }

    private static void addLanes(List<Detour> detours, Port from, Port to, Position side, double edge) {
        if (from.equals(to) || from.outward().dot(side) < 0 || to.outward().dot(side) < 0) {
            return;
        }
        for (int number = 0; number < LANES; number++) {
            double lane = edge + FIRST_LANE + number * LANE_SPACING;
            List<Position> corners = new ArrayList<>(wayOut(from, side, lane));
            List<Position> wayIn = new ArrayList<>(wayOut(to, side, lane));
            Collections.reverse(wayIn);
            corners.addAll(wayIn);
            detours.add(new Detour(from, corners, to, side, lane));
        }
    }

    private static List<Position> wayOut(Port port, Position side, double lane) {
        // A slanted port has neighbours, whose arrows the line must pass before it turns.
        Position stub = port.out(port.isSlanted() ? 1.5 * STUB : STUB);
        Position onLane = stub.plus(side.times(lane - side.dot(stub)));
        return port.outward().dot(side) == 1 ? List.of(onLane) : List.of(stub, onLane);
    }

    /** Whether the two would be drawn on top of each other, though they carry different quantities. */
    boolean runsAlong(Detour other) {
        if (Math.abs(side.dot(other.side) * other.lane - lane) >= LANE_SPACING / 2
                || side.dot(other.side) == 0
                || from.equals(other.from)) {
            return false;
        }
        return Math.min(along(from), along(to)) < Math.max(along(other.from), along(other.to))
                && Math.min(along(other.from), along(other.to)) < Math.max(along(from), along(to));
    }

    private double along(Port port) {
        return side.x() == 0 ? port.at().x() : port.at().y();
    }
}
