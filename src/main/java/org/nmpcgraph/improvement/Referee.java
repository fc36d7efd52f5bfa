package org.nmpcgraph.improvement;

import java.util.stream.IntStream;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.leastsquares.QuickFit;

/**
 * Decides whether an edit gains more than the best of as many useless edits would.
 *
 * <p>A gain of the free run is what a forecast needs, but slow noise gives such gains away to any trending column or
 * slow stock. So the likelihood of the innovations, under a model of that noise, has to bear it out.
 */
record Referee(QuickFit present, double presentDeviance, int editsTried) {
    /** The least fall in the logarithm of the error that is worth a change, and more for each link that it adds. */
    private static final double LEAST_GAIN = 0.02;

    private static final double GAIN_PER_LINK = 0.005;

    /** A useless edit saves about this much deviance by luck, besides what choosing among many adds. */
    private static final double LUCK = 8;

    /** A gain from row to row as large as this, for each row, counts even where the free run only holds its own. */
    private static final double PLAIN_DEVIANCE = 0.1;

    private static final double HARMLESS_LOSS = 0.02;

    /** A link is removed only if it does all but nothing. */
    private static final double NEGLIGIBLE_LOSS = 0.003;

    /** On fewer rows, a real link may well show nothing. */
    private static final int FEWEST_ROWS_TO_REMOVE = 50;

    /** How promising a first look is: the free run's gain, and that from row to row where the noise is comparable. */
    double promiseOf(QuickFit edited) {
        double gain = gainOf(edited);
        if (Double.isFinite(gain) && hasSameStocks(edited)) {
            double saved = devianceUnderPresentNoise(present) - devianceUnderPresentNoise(edited);
            gain += saved > 0 ? saved / (2 * rows()) / 2 : 0;
        }
        return gain - GAIN_PER_LINK * Math.max(0, linksAddedBy(edited));
    }

    /** Whether a first look is worth a second. */
    static boolean isPromising(Edit edit, double promise) {
        return promise > (edit.newCause().isPresent() ? -HARMLESS_LOSS : LEAST_GAIN / 2);
    }

    boolean accepts(Edit edit, QuickFit edited) {
        double gain = gainOf(edited);
        if (!(gain > -HARMLESS_LOSS)) {
            return false;
        }
        if (edit.kind() == Change.Kind.REMOVAL) {
            return rows() >= FEWEST_ROWS_TO_REMOVE
                    && gain > -NEGLIGIBLE_LOSS
                    && edited.deviance() - presentDeviance < LUCK / 2;
        }
        int added = Math.max(0, linksAddedBy(edited));
        if (edit.newCause().isPresent()) {
            double needed = LUCK + 2 * Math.log(edit.choices() * (double) Route.values().length) + added;
            double support = gain > 0 ? edited.supportOf(edit.newCause().get()) : 0;
            return support > needed && (gain > GAIN_PER_LINK || support > needed + PLAIN_DEVIANCE * rows());
        }
        double needed = LUCK + 2 * Math.log(Math.max(editsTried, edit.choices())) + added;
        boolean worthwhile = gain > LEAST_GAIN + GAIN_PER_LINK * added;
        if (worthwhile && 2 * gain * independentRecords() > 2 * needed) {
            return true;
        }
        return presentDeviance - edited.deviance() > needed + (worthwhile ? 0 : PLAIN_DEVIANCE * rows());
    }

    private double gainOf(QuickFit edited) {
        return present.logError() - edited.logError();
    }

    private int linksAddedBy(QuickFit edited) {
        return edited.problem().links().size() - present.problem().links().size();
    }

    private double rows() {
        return present.problem().measuredRows().length;
    }

    private double independentRecords() {
        return IntStream.range(0, present.problem().outputs().size())
                .mapToDouble(present::independentRecords)
                .min()
                .orElseThrow();
    }

    /** A disturbance is a flow to a stock and a level to anything else. */
    private boolean hasSameStocks(QuickFit edited) {
        return present.problem().outputs().size() == 1 && isStock(present) == isStock(edited);
    }

    private static boolean isStock(QuickFit fit) {
        return fit.problem().network().stockAt(fit.problem().outputNodes()[0]) >= 0;
    }

    private double devianceUnderPresentNoise(QuickFit fit) {
        return fit.filteredWith(present.noise()).map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY);
    }
}
