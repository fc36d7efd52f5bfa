package org.nmpcgraph.graph;

/** A point on the canvas at 100% zoom, or the step between two; y grows downwards. */
public record Position(double x, double y) {
    public static final Position ORIGIN = new Position(0, 0);

    public Position plus(Position step) {
        return plus(step.x, step.y);
    }

    public Position plus(double right, double down) {
        return new Position(x + right, y + down);
    }

    public Position minus(Position other) {
        return new Position(x - other.x, y - other.y);
    }

    public Position times(double factor) {
        return new Position(x * factor, y * factor);
    }

    public double dot(Position other) {
        return x * other.x + y * other.y;
    }

    public double distanceTo(Position other) {
        Position step = minus(other);
        return Math.sqrt(step.dot(step));
    }

    /** The step of length one towards another point; zero if the two coincide. */
    public Position towards(Position other) {
        double distance = distanceTo(other);
        return distance == 0 ? ORIGIN : other.minus(this).times(1 / distance);
    }
}
