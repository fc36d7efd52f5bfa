package org.nmpcgraph.evidence;

import java.util.Arrays;
import java.util.Optional;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;

/**
 * The graph's forecasts of held-back rows beside the null's. Errors are root mean squares in standard deviations.
 *
 * @param values how many measurements both forecast
 * @param won whether the graph is ahead by more than luck
 * @param lost whether the null is
 * @param failsLately whether the graph breaks down on the latest rows
 */
record Match(int values, double error, double rivalError, boolean won, boolean lost, boolean failsLately) {

    /** Takes each one's error at each row, NaN where there is none. Nothing if there is nothing to compare. */
    static Optional<Match> of(double[] ownByRow, double[] rivalsByRow) {
        double[] own = Errors.present(ownByRow);
        double[] rivals = Errors.present(rivalsByRow);
        return Optional.of(HeavyTails.deviationOf(rivals))
                .filter(rivalError -> rivalError > 0)
                .map(rivalError -> new Match(
                        own.length,
                        HeavyTails.deviationOf(own),
                        rivalError,
                        Advantage.isClear(own, rivals),
                        Advantage.isClear(rivals, own),
                        failsLately(own, rivals)));
    }

    /** Whether its error in the last third is worse than the null's, twice what it was, and not slight. */
    private static boolean failsLately(double[] own, double[] theirs) {
        int latest = 2 * own.length / 3;
        double error = HeavyTails.deviationOf(Arrays.copyOfRange(own, latest, own.length));
        return error > Skill.SMALL_ERROR / 4
                && error > HeavyTails.deviationOf(Arrays.copyOfRange(theirs, latest, own.length))
                && error > 2 * HeavyTails.deviationOf(Arrays.copyOf(own, latest));
    }

    double ratio() {
        return error / rivalError;
    }

    boolean isWonByFar() {
        return won && ratio() <= Advantage.LARGE_LEAD;
    }

    boolean isLostByFar() {
        return lost && 1 / ratio() <= Advantage.LARGE_LEAD;
    }
}
