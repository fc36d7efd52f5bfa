package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Errors;

/**
 * A first look at whether a series has anything to do with what a fit leaves unexplained of an output: the partial
 * correlation of its levels or its changes with the errors, at each lag. It costs no fit, so any number of columns can
 * have it.
 */
final class CauseScreen {
    static final int LONGEST_LAG = 30;

    private static final double VALLEY_MARGIN = 4;

    /** A lag is at most this share of the rows. */
    private static final int ROWS_PER_LAG = 10;

    /** A series with less than this mean square beyond the known ones is one of them. */
    private static final double NOTHING_NEW = 1e-9;

    /**
     * The best match.
     *
     * @param strength its squared score, less what picking the lag would gain by chance
     * @param turns whether it is the distance from the middle that matches, as in a valley
     */
    record Lead(double strength, Sign sign, int lag, boolean turns) {}

    /** Those with an error. All vectors have one value for each. */
    private final int[] rows;

    /** Of length 1 and at right angles, and spanning the known series. */
    private final List<double[]> known = new ArrayList<>();

    private final double[] unexplained;
    private final int longestLag;

    /**
     * Takes one error a row, NaN where there is none. What the known series explain is left out of both sides: a cause
     * that goes along with the output's own past would otherwise match with the wrong sign.
     */
    CauseScreen(double[] errors, List<double[]> knownSeries) {
        rows = IntStream.range(0, errors.length)
                .filter(row -> !Double.isNaN(errors[row]))
                .toArray();
        double[] level = new double[rows.length];
        Arrays.fill(level, 1);
        known.add(newIn(level));
        knownSeries.forEach(series -> known.add(newIn(lagged(standardised(series), 0))));
        unexplained = newIn(lagged(standardised(errors), 0));
        longestLag = Math.min(LONGEST_LAG, rows.length / ROWS_PER_LAG);
    }

    Lead monotoneLeadOf(double[] values, boolean mayLag) {
        return Stream.of(values, Errors.changesOf(values))
                .map(CauseScreen::standardised)
                .map(series -> leadOver(series, mayLag ? longestLag : 0))
                .max(Comparator.comparingDouble(Lead::strength))
                .orElseThrow();
    }

    /** A match that still grows at the longest lag has found a phase of some slow swing, and no delay. */
    private Lead leadOver(double[] series, int lags) {
        List<Lead> leads = IntStream.rangeClosed(0, lags)
                .mapToObj(lag -> lead(series, lag, lag == 0 ? 0 : 2 * Math.log(lags), false))
                .toList();
        Lead best = Collections.max(leads, Comparator.comparingDouble(Lead::strength));
        return best.lag() == LONGEST_LAG ? leads.get(0) : best;
    }

    Lead leadOf(double[] values, boolean mayLag) {
        Lead monotone = monotoneLeadOf(values, mayLag);
        double middle = Errors.median(values);
        double[] distances =
                Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray();
        // A skewed cause matches by its distance too, so a valley has to match far better.
        return Stream.of(distances, Errors.changesOf(distances))
                .map(series -> lead(standardised(series), 0, 2, true))
                .max(Comparator.comparingDouble(Lead::strength))
                .filter(turning -> turning.strength() > VALLEY_MARGIN * Math.max(monotone.strength(), 1))
                .orElse(monotone);
    }

    /** If a series explains most of an output's changes. The output's own past then hides it from any other screen. */
    static Optional<Lead> addedUpIn(double[] output, double[] series) {
        CauseScreen screen = new CauseScreen(Errors.changesOf(output), List.of());
        return Optional.of(screen.lead(standardised(series), 0, 0, false))
                .filter(lead -> lead.strength() > screen.rows.length / 2.0);
    }

    /** The last two values before each row, which hold a series' level and speed. */
    static List<double[]> pastOf(double[] values) {
        double[] last = Errors.lastBefore(values);
        return List.of(last, Errors.lastBefore(last));
    }

    private Lead lead(double[] series, int lag, double byChance, boolean turns) {
        double correlation = Errors.dot(unexplained, newIn(lagged(series, lag)));
        return new Lead(
                (rows.length - known.size()) * correlation * correlation - byChance,
                correlation < 0 ? Sign.MINUS : Sign.PLUS,
                lag,
                turns);
    }

    private double[] lagged(double[] series, int lag) {
        double[] vector = new double[rows.length];
        Arrays.setAll(vector, index -> series[Math.max(0, rows[index] - lag)]);
        return vector;
    }

    /** Turns a vector into the part of it that the known ones lack, at length 1, or 0 if there is none. */
    private double[] newIn(double[] vector) {
        for (double[] direction : known) {
            double share = Errors.dot(direction, vector);
            Arrays.setAll(vector, index -> vector[index] - share * direction[index]);
        }
        double squares = Errors.dot(vector, vector);
        Arrays.setAll(vector, index -> squares > NOTHING_NEW * rows.length ? vector[index] / Math.sqrt(squares) : 0);
        return vector;
    }

    /** A gap takes the value before it, or else the first. */
    private static double[] standardised(double[] series) {
        Scale scale = Scale.of(series);
        double[] scores = new double[series.length];
        double last = Arrays.stream(series).filter(Double::isFinite).findFirst().orElse(scale.center());
        for (int row = 0; row < series.length; row++) {
            last = Double.isNaN(series[row]) ? last : series[row];
            scores[row] = scale.toStandard(last);
        }
        return scores;
    }
}
