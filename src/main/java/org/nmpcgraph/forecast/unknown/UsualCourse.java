package org.nmpcgraph.forecast.unknown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LinearFit;
import org.nmpcgraph.series.Clock;

/**
 * Where a driver usually is: its level, trend and seasons, as far as its past shows them.
 *
 * @param values for the past and the future
 * @param wanders whether the driver has no level to return to, so that only the course's changes mean anything
 */
record UsualCourse(double[] values, List<Cycle> cycles, boolean wanders, boolean trends) {

    /** What a wave must gain, in twice the logarithm of the likelihood. */
    private static final double PRICE_OF_A_WAVE = 4;

    /** Dickey and Fuller's bound at 5% for a series around a trend, squared. */
    private static final double FEWEST_INDEPENDENT_VALUES = 11.6;

    /** On a short record that test alone would take even white noise for a random walk. */
    private static final double LEAST_WANDERING_CORRELATION = 0.4;

    /** In standard errors. A level's is often understated, since slow swings look like a trend. */
    private static final double CLEAR_TREND = 4;

    private static final double CLEAR_DRIFT = 2;

    private static final int STRETCHES = 6;

    /** The times go on beyond the past. */
    static UsualCourse of(double[] past, double[] times, Clock clock) {
        int rows = past.length;
        double[] level = new double[times.length];
        Arrays.fill(level, 1);
        double[] slope = Arrays.stream(times)
                .map(time -> (time - times[0]) / (times[rows - 1] - times[0]))
                .toArray();
        List<double[]> terms = new ArrayList<>(List.of(slope, level));
        List<Cycle> cycles = new ArrayList<>();
        for (Cycle possible : Cycle.possibleIn(Arrays.copyOf(times, rows), clock, past)) {
            List<double[]> waves = wavesThatShow(possible.wavesAt(times), terms, past);
            if (!waves.isEmpty()) {
                terms.addAll(waves);
                cycles.add(new Cycle(possible.length(), waves.size() / 2));
            }
        }
        LinearFit fit = fit(terms, past, false);
        double correlation = correlationOf(fit.residuals());
        boolean wanders = correlation > LEAST_WANDERING_CORRELATION
                && rows * (1 - correlation) / (1 + correlation) < FEWEST_INDEPENDENT_VALUES;
        fit = wanders ? fit(terms, past, true) : fit;
        double doubt = doubtOfMean(fit.residuals());
        double unclear = doubt * (wanders ? CLEAR_DRIFT * (rows - 1) : CLEAR_TREND * Math.sqrt(12));
        boolean trends = Math.abs(fit.weights()[0]) > unclear;
        if (!trends) {
            terms.remove(0);
            fit = fit(terms, past, wanders);
        } else if (wanders) {
            // A drift that only just shows is mostly chance, and would be carried on for ever.
            fit.weights()[0] *= 1 - Math.pow(unclear / fit.weights()[0], 2);
        }
        return new UsualCourse(sumOf(terms, fit.weights()), cycles, wanders, trends);
    }

    /** Swings that outlast the persistence, such as a run of mild years, show only in the means of long stretches. */
    private static double doubtOfMean(double[] residuals) {
        int rows = residuals.length;
        double[] means = IntStream.range(0, STRETCHES)
                .mapToDouble(stretch -> Errors.mean(
                        Arrays.copyOfRange(residuals, stretch * rows / STRETCHES, (stretch + 1) * rows / STRETCHES)))
                .toArray();
        // The level and the trend have used up two of them.
        double byStretches = Errors.rootMeanSquare(means) / Math.sqrt(STRETCHES - 2);
        return Math.max(byStretches, Persistence.of(residuals).doubtOfMean(residuals));
    }

    /** Each row is also explained by the one before, or a slow swing would pass for a season. */
    private static List<double[]> wavesThatShow(List<double[]> waves, List<double[]> others, double[] past) {
        int rows = past.length - 1;
        double[] target = Arrays.copyOfRange(past, 1, past.length);
        List<double[]> columns = new ArrayList<>();
        columns.add(Arrays.copyOf(past, rows));
        others.forEach(term -> columns.add(Arrays.copyOfRange(term, 1, past.length)));
        int best = 0;
        double least = misfit(columns, target);
        for (int count = 2; count <= waves.size() && 2 * (columns.size() + 2) <= rows; count += 2) {
            waves.subList(count - 2, count).forEach(wave -> columns.add(Arrays.copyOfRange(wave, 1, past.length)));
            double cost = misfit(columns, target) + PRICE_OF_A_WAVE * count;
            if (cost < least) {
                least = cost;
                best = count;
            }
        }
        return waves.subList(0, best);
    }

    private static double misfit(List<double[]> columns, double[] target) {
        double error = Errors.rootMeanSquare(LinearFit.of(columns, target).residuals());
        return 2 * target.length * Math.log(error + 1e-6);
    }

    private static LinearFit fit(List<double[]> terms, double[] past, boolean ofChanges) {
        UnaryOperator<double[]> prepared = series -> {
            double[] known = Arrays.copyOf(series, past.length);
            return ofChanges ? Persistence.changesOf(known) : known;
        };
        return LinearFit.of(terms.stream().map(prepared).toList(), prepared.apply(past));
    }

    private static double correlationOf(double[] residuals) {
        double products = 0;
        double squares = Double.MIN_NORMAL;
        for (int row = 0; row < residuals.length; row++) {
            products += row == 0 ? 0 : residuals[row] * residuals[row - 1];
            squares += residuals[row] * residuals[row];
        }
        return products / squares;
    }

    private static double[] sumOf(List<double[]> terms, double[] weights) {
        double[] sum = new double[terms.get(0).length];
        for (int term = 0; term < weights.length; term++) {
            for (int row = 0; row < sum.length; row++) {
                sum[row] += weights[term] * terms.get(term)[row];
            }
        }
        return sum;
    }
}
