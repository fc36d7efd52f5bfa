package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nmpcgraph.function.Isotonic;

/**
 * One output's forecast errors as a curve that never falls with the horizon, in standard scores and usual steps.
 *
 * @param power beyond the last horizon the error grows with this power of the horizon
 */
record ErrorGrowth(double[] horizons, double[] errors, double power) {
    /** A random walk's error grows with the square root of the horizon, and a misjudged trend's somewhat faster. */
    private static final double FASTEST_GROWTH = 0.6;

    /** The longest horizons have few errors each, so they are pooled until they hold this share of all. */
    private static final double LAST_SHARE = 0.25;

    /** Keeps the ratios defined for a perfect forecast. */
    private static final double LEAST_SQUARE = 1e-18;

    /** The errors within one doubling of the horizon. */
    private record Bin(double count, double horizons, double squares) {
        Bin plus(Bin other) {
            return new Bin(count + other.count, horizons + other.horizons, squares + other.squares);
        }
    }

    static ErrorGrowth of(FitProblem problem, int output, List<Hindcast> hindcasts) {
        Map<Integer, Bin> byDoubling = new TreeMap<>();
        for (Hindcast hindcast : hindcasts) {
            double[] errors = hindcast.errorsIn(problem, output);
            for (int ahead = 0; ahead < errors.length; ahead++) {
                double horizon = problem.timeline().time(hindcast.origin() + 1 + ahead)
                        - problem.timeline().time(hindcast.origin());
                if (!Double.isNaN(errors[ahead])) {
                    Bin one = new Bin(1, horizon, errors[ahead] * errors[ahead] + LEAST_SQUARE);
                    byDoubling.merge(Math.getExponent(horizon * 1.01), one, Bin::plus);
                }
            }
        }
        return byDoubling.isEmpty()
                ? new ErrorGrowth(new double[] {1}, new double[] {1}, 0)
                : of(new ArrayList<>(byDoubling.values()));
    }

    private static ErrorGrowth of(List<Bin> bins) {
        double all = bins.stream().mapToDouble(Bin::count).sum();
        while (bins.get(bins.size() - 1).count() < LAST_SHARE * all) {
            Bin last = bins.remove(bins.size() - 1);
            bins.set(bins.size() - 1, bins.get(bins.size() - 1).plus(last));
        }
        double[] horizons =
                bins.stream().mapToDouble(bin -> bin.horizons() / bin.count()).toArray();
        double[] variances = Isotonic.rising(
                bins.stream().mapToDouble(bin -> bin.squares() / bin.count()).toArray(),
                bins.stream().mapToDouble(Bin::count).toArray());
        double[] errors = Arrays.stream(variances).map(Math::sqrt).toArray();
        int last = errors.length - 1;
        int earlier = Math.max(0, last - 2);
        double power = Math.log(errors[last] / errors[earlier]) / Math.log(horizons[last] / horizons[earlier]);
        return new ErrorGrowth(horizons, errors, power > 0 ? Math.min(power, FASTEST_GROWTH) : 0);
    }

    double farError() {
        return errors[errors.length - 1];
    }

    /** The first horizon has been tried often and keeps its error. Half of the factor's logarithm holds at four times that. */
    ErrorGrowth withFarErrorsTimes(double factor) {
        double[] changed = new double[errors.length];
        Arrays.setAll(changed, bin -> errors[bin] * Math.pow(factor, 1 - Math.sqrt(horizons[0] / horizons[bin])));
        return new ErrorGrowth(horizons, changed, power);
    }

    /** The geometric mean with the same forecasts' errors under other fits, which count as at most so many times these. */
    ErrorGrowth midwayTo(ErrorGrowth other, double mostRatio) {
        double[] mean = new double[errors.length];
        Arrays.setAll(mean, bin -> Math.sqrt(errors[bin] * Math.min(other.errors[bin], mostRatio * errors[bin])));
        return new ErrorGrowth(horizons, mean, (power + other.power) / 2);
    }
}
