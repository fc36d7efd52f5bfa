package org.nmpcgraph.model.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Sign;

/**
 * A first look at whether a series has anything to do with what a fit leaves unexplained of an output: the partial
 * correlation of its levels or its changes with the errors, at each lag. It costs no fit, so any number of columns can
 * have it.
 */
public final class CauseScreen {
    /** A skewed cause matches by its distance from the middle too, so a valley has to match so many times better. */
    private static final double VALLEY_MARGIN = 4;

    /**
     * The best match.
     *
     * @param strength its squared score, less what picking the lag would gain by chance
     * @param turns whether it is the distance from the middle that matches, as in a valley
     */
    public record Lead(double strength, Sign sign, int lag, boolean turns) {}

    /** Those with an error. All vectors have one value for each. */
    private final int[] rows;

    /** Of length 1 and at right angles, and spanning the known series. */
    private final List<double[]> known = new ArrayList<>();

    private final double[] unexplained;

    /**
     * Takes one error a row, NaN where there is none. What the known series explain is left out of both sides: a cause
     * that goes along with the output's own past would otherwise match with the wrong sign.
     */
    public CauseScreen(double[] errors, List<double[]> knownSeries) {
        rows = Vectors.present(errors);
        known.add(newIn(Vectors.map(errors, any -> 1), 0));
        knownSeries.forEach(series -> known.add(newIn(standardised(series), 0)));
        unexplained = newIn(standardised(errors), 0);
    }

    /** The last two values before each row, which hold a series' level and speed. */
    public static List<double[]> pastOf(double[] values) {
        double[] last = Errors.lastBefore(values);
        return List.of(last, Errors.lastBefore(last));
    }

    /** At a lag of up to so many rows, and of a tenth of all. */
    public Lead monotoneLeadOf(double[] values, int longestLag) {
        int lags = Math.min(longestLag, (int) (Thresholds.NOTABLE * rows.length));
        return strongest(Stream.of(values, Errors.changesOf(values))
                .map(CauseScreen::standardised)
                .map(series -> {
                    Lead best = strongest(IntStream.rangeClosed(0, lags)
                            .mapToObj(lag -> lead(series, lag, lag == 0 ? 0 : 2 * Math.log(lags), false)));
                    // A match that still grows at the longest lag has found a phase of some slow swing, and no delay.
                    return best.lag() == longestLag ? lead(series, 0, 0, false) : best;
                }));
    }

    /** The same, or else a valley. */
    public Lead leadOf(double[] values, int longestLag) {
        Lead monotone = monotoneLeadOf(values, longestLag);
        double[] distances = distancesOf(values);
        Lead turning = strongest(Stream.of(distances, Errors.changesOf(distances))
                .map(series -> lead(standardised(series), 0, 2, true)));
        return turning.strength() > VALLEY_MARGIN * Math.max(monotone.strength(), 1) ? turning : monotone;
    }

    /** Of a series as it is. */
    public Lead at(double[] values) {
        return lead(standardised(values), 0, 0, false);
    }

    public static double[] distancesOf(double[] values) {
        double middle = Errors.median(values);
        return Vectors.map(values, value -> Math.abs(value - middle));
    }

    private static Lead strongest(Stream<Lead> leads) {
        return leads.max(Comparator.comparingDouble(Lead::strength)).orElseThrow();
    }

    private Lead lead(double[] series, int lag, double byChance, boolean turns) {
        double correlation = Vectors.dot(unexplained, newIn(series, lag));
        double strength = (rows.length - known.size()) * correlation * correlation;
        return new Lead(strength - byChance, correlation < 0 ? Sign.MINUS : Sign.PLUS, lag, turns);
    }

    /** The part of a lagged series that the known ones lack, at length 1, or 0 if there is none but rounding. */
    private double[] newIn(double[] series, int lag) {
        double[] vector = Vectors.of(rows.length, index -> series[Math.max(0, rows[index] - lag)]);
        known.forEach(direction -> Vectors.addMultiple(-Vectors.dot(direction, vector), direction, vector));
        double squares = Vectors.dot(vector, vector);
        return Vectors.map(vector, value -> squares > 1e-9 * rows.length ? value / Math.sqrt(squares) : 0);
    }

    /** A gap takes the value before it, or else the first. */
    private static double[] standardised(double[] series) {
        return Vectors.map(Errors.filled(series), Scale.of(series)::toStandard);
    }
}
