package org.nmpcgraph.improvement;

import java.util.List;
import java.util.function.BiFunction;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.calibration.scoring.Weighted;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * What a graph is judged by, and the one rule by which an edit is accepted.
 *
 * @param card its forecasts from the rolling origins
 * @param deviance of the innovations of its likelier fit
 * @param parts how many links, or drivers, it has
 */
record Standing(Scorecard card, double deviance, int parts) {
    /** The fall in the logarithm of the error that is worth a change, and each part that it adds. */
    static final double PRICE = Thresholds.NEGLIGIBLE;

    /** Takes one graph's fits. */
    static Standing of(List<Candidate> fits, RollingOrigins origins, int parts) {
        double deviance = StatUtils.min(Vectors.of(fits, own -> own.deviance(origins)));
        return new Standing(Weighted.of(fits).card(), deviance, parts);
    }

    /** What it gains on another in the logarithm of the error, less the price. */
    double gainOn(Standing other) {
        return other.card.logError() - card.logError() - PRICE * (1 + Math.max(0, parts - other.parts));
    }

    /**
     * Whether it forecasts better than another, and by more than the best of so many useless edits would. Either the
     * forecasts themselves or the innovations may show that it is no luck.
     */
    boolean beats(Standing other, int choices) {
        boolean isLikelier = other.deviance - deviance > Thresholds.luckAmong(choices);
        return gainOn(other) > 0 && (isLikelier || leads(other, Scorecard::farErrors));
    }

    /** The same where the innovations are no witness, since they have seen drivers that the forecasts have not. */
    boolean beatsByForecasts(Standing other) {
        return gainOn(other) > 0 && (leads(other, Scorecard::farErrors) || leads(other, Scorecard::nearErrors));
    }

    private boolean leads(Standing other, BiFunction<Scorecard, Integer, double[]> errors) {
        return card.outputs()
                .anyMatch(own -> Advantage.isClear(errors.apply(card, own), errors.apply(other.card, own)));
    }

    /** Whether neither kind of evidence speaks for keeping the larger graph. */
    boolean isNoWorseThan(Standing larger) {
        return card.logError() < larger.card.logError() + PRICE && deviance < larger.deviance + Thresholds.LUCK / 2;
    }
}
