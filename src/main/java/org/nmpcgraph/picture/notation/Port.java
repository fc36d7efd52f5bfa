package org.nmpcgraph.picture.notation;

import org.nmpcgraph.graph.Position;

/**
 * A place on a figure's outline where a link can start or end.
 *
 * @param outward the unit step that points away from the figure
 */
record Port(Position at, Position outward) {

    boolean isSlanted() {
        return outward.x() != 0 && outward.y() != 0;
    }

    Position out(double distance) {
        return at.plus(outward.times(distance));
    }
}
