package org.nmpcgraph.improvement;

import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.calibration.scoring.Scorecard;

/**
 * What a graph is judged by, and the one rule by which an edit is accepted.
 *
 * @param card its forecasts from the rolling origins
 * @param deviance of its innovations beside a wandering level, with one more for each constant that bought it
 * @param parts how many links, or drivers, it has
 */
record Standing(Scorecard card, double deviance, int parts) {
    /** The fall in the logarithm of the error that is worth a change, and each part that it adds. */
    static final double PRICE = 0.01;

    /** A useless edit saves about this much deviance by luck, besides what choosing among many adds. */
    private static final double LUCK = 6;

    static Standing of(Scorecard card, Candidate filtered, RollingOrigins origins, int parts) {
        double deviance =
                filtered.runOverAll(origins).map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY);
        return new Standing(card, deviance + filtered.latest().effectiveConstants(), parts);
    }

    /** The deviance that the best of so many useless edits may well save. */
    static double luckAmong(int choices) {
        return LUCK + 2 * Math.log(Math.max(1, choices));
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
        return gainOn(other) > 0
                && (other.deviance - deviance > luckAmong(choices)
                        || IntStream.range(0, card.history().outputs().size())
                                .anyMatch(output ->
                                        Advantage.isClear(card.farErrors(output), other.card.farErrors(output))));
    }

    /** The same where the innovations are no witness, since they have seen drivers that the forecasts have not. */
    boolean beatsByForecasts(Standing other) {
        return gainOn(other) > 0
                && IntStream.range(0, card.history().outputs().size())
                        .anyMatch(output -> Advantage.isClear(card.farErrors(output), other.card.farErrors(output))
                                || Advantage.isClear(card.nearErrors(output), other.card.nearErrors(output)));
    }

    /** Whether neither kind of evidence speaks for keeping the larger graph. */
    boolean isNoWorseThan(Standing larger) {
        return card.logError() < larger.card.logError() + PRICE && deviance < larger.deviance + LUCK / 2;
    }
}
