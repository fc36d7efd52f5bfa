package org.nmpcgraph.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Joins the members' values into one: a weighted mean in which none counts for more than it would at a fixed reach from
 * their median. So a member that runs away cannot spoil the result, and the result still rises with every member.
 */
public final class Pool {
    /** The median is that of five seats, which the members hold in proportion to their weights. */
    private static final int SEATS = 5;

    private final double[] weights;
    private final double reach;
    private final int[] seats = new int[SEATS];

    /** The weights need not add up to 1. The reach is in the values' unit, and may be infinite. */
    public Pool(double[] weights, double reach) {
        double total = Arrays.stream(weights).sum();
        this.weights = Vectors.map(weights, weight -> weight / total);
        this.reach = reach;
        Arrays.setAll(seats, seat -> memberAt((seat + 0.5) / SEATS));
    }

    public double weightOf(int member) {
        return weights[member];
    }

    public double reach() {
        return reach;
    }

    /** The member on each seat. */
    public int[] seats() {
        return seats.clone();
    }

    /** Each member's share in the result, given a value of each. One whose value is NaN has none. */
    public double[] sharesOf(double[] values) {
        int middle = middleOf(values);
        double[] shares = new double[values.length];
        for (int member = 0; member < values.length; member++) {
            double distance = Math.abs(values[member] - values[middle]);
            double kept = distance <= reach ? 1 : Double.isNaN(distance) ? 0 : reach / distance;
            shares[member] += kept * weights[member];
            shares[middle] += (1 - kept) * weights[member];
        }
        return shares;
    }

    public double of(double[] values) {
        double middle = values[middleOf(values)];
        double sum = 0;
        for (int member = 0; member < values.length; member++) {
            sum += weights[member] * limited(values[member] - middle, reach);
        }
        return middle + sum;
    }

    /** A member's value as it counts for the band: within twice the reach of the pooled one. */
    public double near(double pooled, double value) {
        return pooled + limited(value - pooled, 2 * reach);
    }

    /** The member that holds a place, from 0 to 1, when all stand in line by their weights. */
    public int memberAt(double place) {
        int member = 0;
        for (double filled = weights[0]; filled < place && member + 1 < weights.length; filled += weights[member]) {
            member++;
        }
        return member;
    }

    /** Pools whole series, row by row. */
    public double[] ofSeries(List<double[]> members) {
        return Vectors.of(members.get(0).length, row -> of(Vectors.across(members, row)));
    }

    private static double limited(double distance, double limit) {
        return Double.isNaN(distance) ? 0 : Math.max(-limit, Math.min(limit, distance));
    }

    private int middleOf(double[] values) {
        Integer[] present = Arrays.stream(seats)
                .filter(seat -> !Double.isNaN(values[seat]))
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(present, Comparator.comparingDouble(seat -> values[seat]));
        return present.length == 0 ? seats[0] : present[present.length / 2];
    }
}
