package org.nmpcgraph.function;

import java.util.List;

/**
 * Runs a function backwards: finds the input nearest to a given one at which it takes a given value. One thread owns
 * it, and a search allocates nothing.
 *
 * <p>An input is moved by no more than the span of the knots, since the inverse of a nearly flat function lies
 * arbitrarily far away.
 */
public final class Inverse {
    private static final int MOST_STEPS = 40;
    private static final int MOST_TURNS = 12;
    private static final double DISTANCE_TOLERANCE = 1e-7;
    private static final double TURN_TOLERANCE = 1e-3;

    private final MonotoneFunction function;
    private final boolean isCurve;
    private final double reach;
    private final Probe probe = new Probe();
    private final double[] from = new double[2];
    private final double[] nearest = new double[2];

    /** A direction is a unit vector whose second part has this share of its squared length. */
    private double secondShare;

    private double firstStep;
    private double secondStep;

    public Inverse(MonotoneFunction function) {
        this.function = function;
        List<Axis> axes = function.axes();
        isCurve = axes.size() == 1;
        reach = axes.stream()
                .mapToDouble(axis -> axis.knots().high() - axis.knots().low())
                .max()
                .orElseThrow();
    }

    /**
     * One coordinate of the point on a level that is nearest to the given point. A curve ignores the second input.
     *
     * <p>The shortest way to a level line meets it at a right angle. So the search follows a ray to the level, turns
     * the ray towards the gradient there, and turns it less whenever that made the way longer.
     */
    public double nearest(double level, double first, double second, int axis) {
        from[0] = first;
        from[1] = second;
        double gap = level - function.value(first, second, probe);
        aim(isCurve ? 0 : gradientShare());
        double shortest = distanceTo(level, gap);
        keep(shortest);
        double bestShare = secondShare;
        double turn = isCurve ? 0 : gradientShare() - bestShare;
        for (int count = 0; count < MOST_TURNS && Math.abs(turn) > TURN_TOLERANCE; count++) {
            aim(bestShare + turn);
            double distance = distanceTo(level, gap);
            if (Math.abs(distance) < Math.abs(shortest)) {
                shortest = distance;
                keep(distance);
                bestShare = secondShare;
                turn = gradientShare() - bestShare;
            } else {
                turn /= 2;
            }
        }
        return nearest[axis];
    }

    private double gradientShare() {
        double first = probe.firstSlope * probe.firstSlope;
        double second = probe.secondSlope * probe.secondSlope;
        return first + second > 0 ? second / (first + second) : 0.5;
    }

    /** The function rises in every such direction. */
    private void aim(double share) {
        secondShare = share;
        firstStep = function.axes().get(0).direction().factor() * Math.sqrt(Math.max(0, 1 - share));
        secondStep = isCurve ? 0 : function.axes().get(1).direction().factor() * Math.sqrt(Math.max(0, share));
    }

    private void keep(double distance) {
        nearest[0] = from[0] + distance * firstStep;
        nearest[1] = from[1] + distance * secondStep;
    }

    /** Newton's method along the ray, within a bracket. The distance has the sign of the gap. */
    private double distanceTo(double level, double gap) {
        double low = gap > 0 ? 0 : -reach;
        double high = gap > 0 ? reach : 0;
        double farEnd = gap > 0 ? reach : -reach;
        double distance = 0;
        double remaining = gap;
        for (int count = 0; count < MOST_STEPS && remaining != 0; count++) {
            double next = distance + remaining / (firstStep * probe.firstSlope + secondStep * probe.secondSlope);
            if (Math.abs(next - distance) <= DISTANCE_TOLERANCE * reach) {
                return next;
            }
            if (!(next > low && next < high)) {
                next = low == farEnd || high == farEnd ? farEnd : (low + high) / 2;
            }
            distance = next;
            remaining = level - function.value(from[0] + distance * firstStep, from[1] + distance * secondStep, probe);
            if (distance == farEnd) {
                if (remaining * gap > 0) {
                    break;
                }
                farEnd = Double.NaN;
            }
            low = remaining > 0 ? distance : low;
            high = remaining > 0 ? high : distance;
        }
        return distance;
    }
}
