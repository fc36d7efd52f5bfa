package org.nmpcgraph.forecast;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;

/** Joins the members' values into one track: their mean, within a 90% band. */
final class Bands {
    /** Nine tenths of a normal distribution lie within this many standard deviations. */
    private static final double NINETY_PERCENT = 1.645;

    private Bands() {}

    /**
     * The band's variance is that of past forecast errors at the same horizon, plus the members' disagreement, which
     * grows where the future is unlike the past.
     *
     * @param times on the model's clock
     */
    static Track track(
            Parameter parameter,
            double[] measured,
            List<double[]> members,
            DoubleUnaryOperator pastErrorAt,
            double[] times,
            int origin,
            Range range) {
        double[] mean = new double[times.length];
        double[] low = new double[times.length];
        double[] high = new double[times.length];
        for (int row = 0; row < times.length; row++) {
            double sum = 0;
            for (double[] member : members) {
                sum += member[row] - members.get(0)[row];
            }
            mean[row] = members.get(0)[row] + sum / members.size();
            double variance = Double.NaN;
            if (row > origin) {
                double pastError = pastErrorAt.applyAsDouble(times[row] - times[origin]);
                variance = pastError * pastError + disagreement(members, row, mean[row]);
            }
            low[row] = range.clamp(mean[row] - NINETY_PERCENT * Math.sqrt(variance));
            high[row] = range.clamp(mean[row] + NINETY_PERCENT * Math.sqrt(variance));
        }
        return new Track(parameter, measured, mean, low, high);
    }

    private static double disagreement(List<double[]> members, int row, double mean) {
        double squares = 0;
        for (double[] member : members) {
            squares += (member[row] - mean) * (member[row] - mean);
        }
        return squares / members.size();
    }
}
