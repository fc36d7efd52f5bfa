package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.series.Column;

/**
 * A first look at whether a series has anything to do with what a fit leaves unexplained of an output: the correlation
 * of its levels or its changes with the innovations, at each lag. It costs no fit, so any number of columns can have it.
 */
final class CauseScreen {
    static final int LONGEST_LAG = 30;

    private static final double VALLEY_MARGIN = 4;

    /** A lag is at most this share of the rows. */
    private static final int ROWS_PER_LAG = 10;

    /**
     * The best match.
     *
     * @param strength its squared score, less what picking the lag would gain by chance
     * @param turns whether it is the distance from the middle that matches, as in a valley
     */
    record Lead(double strength, Sign sign, int lag, boolean turns) {
        boolean isLike(Lead other) {
            return sign == other.sign && lag == other.lag && turns == other.turns;
        }
    }

    private final double[] scores;
    private final int longestLag;

    /** Takes one innovation a row, over its standard deviation; NaN where there is none. */
    CauseScreen(double[] innovations) {
        Scale scale = Scale.of(innovations);
        scores = Arrays.stream(innovations).map(scale::toStandard).toArray();
        longestLag = Math.min(LONGEST_LAG, Errors.count(innovations) / ROWS_PER_LAG);
    }

    Lead monotoneLeadOf(double[] values, boolean mayLag) {
        List<Lead> leads = new ArrayList<>();
        for (double[] series : List.of(values, changesOf(values))) {
            for (int lag = 0; lag <= (mayLag ? longestLag : 0); lag++) {
                leads.add(lead(series, lag, lag == 0 ? 0 : 2 * Math.log(longestLag), false));
            }
        }
        return Collections.max(leads, Comparator.comparingDouble(Lead::strength));
    }

    Lead leadOf(double[] values, boolean mayLag) {
        Lead monotone = monotoneLeadOf(values, mayLag);
        double middle = Errors.median(values);
        double[] distances =
                Arrays.stream(values).map(value -> Math.abs(value - middle)).toArray();
        // A skewed cause matches by its distance too, so a valley has to match far better.
        return Stream.of(lead(distances, 0, 2, true), lead(changesOf(distances), 0, 2, true))
                .max(Comparator.comparingDouble(Lead::strength))
                .filter(turning -> turning.strength() > VALLEY_MARGIN * Math.max(monotone.strength(), 1))
                .orElse(monotone);
    }

    private Lead lead(double[] series, int lag, double byChance, boolean turns) {
        Scale scale = Scale.of(series);
        double sum = 0;
        int count = 0;
        for (int row = lag; row < scores.length; row++) {
            double product = scores[row] * scale.toStandard(series[row - lag]);
            if (!Double.isNaN(product)) {
                sum += product;
                count++;
            }
        }
        return new Lead(sum * sum / Math.max(count, 1) - byChance, sum < 0 ? Sign.MINUS : Sign.PLUS, lag, turns);
    }

    private static double[] changesOf(double[] values) {
        double[] changes = Column.blank(values.length);
        for (int row = 1; row < values.length; row++) {
            changes[row] = values[row] - values[row - 1];
        }
        return changes;
    }
}
