package org.nmpcgraph.improvement;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.QuickFit;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/**
 * Decides whether an edit gains more than the best of as many useless edits would.
 *
 * <p>A gain of the free run is what a forecast needs, but slow noise gives such gains away to any trending column or
 * slow stock. So the likelihood of the innovations, under a model of that noise, has to bear it out, and the edit must
 * not lose on later rows what it gains on earlier ones.
 */
final class Referee {
    /** The least fall in the logarithm of the error that is worth a change, and more for each link that it adds. */
    private static final double LEAST_GAIN = 0.02;

    private static final double GAIN_PER_LINK = 0.012;

    /** A stock that forgets nothing carries any fault into the far future, so it has to gain this much more. */
    private static final double GAIN_PER_ACCUMULATION = 0.2;

    /** A contrary cause that gains less only trims another's effect, as rain does a river's, and would mislead. */
    private static final double GAIN_OF_CONTRARY = 0.1;

    /** A useless edit saves about this much deviance by luck, besides what choosing among many adds. */
    private static final double LUCK = 8;

    /** An output with no cause forecasts nothing, so missing its first costs more than a false one. */
    private static final double FIRST_LUCK = 6;

    /** A gain from row to row as large as this, for each row, counts even where the free run only holds its own. */
    private static final double PLAIN_DEVIANCE = 0.1;

    private static final double PLAIN_GAIN = 0.15;
    private static final double HARMLESS_LOSS = 0.02;
    private static final double SAY_OF_LATER_ROWS = 0.25;

    /** A link is removed only if it does all but nothing. */
    private static final double NEGLIGIBLE_LOSS = 0.003;

    /** On fewer rows, a real link may well show nothing. */
    private static final int FEWEST_ROWS_TO_REMOVE = 50;

    private final QuickFit present;
    private final int editsTried;
    private final double deviance;
    private final double logErrorAhead;
    private final double devianceUnderItsNoise;

    Referee(QuickFit present, int editsTried, Workers workers) {
        this.present = present;
        this.editsTried = editsTried;
        List<Double> figures = workers.map(
                List.<DoubleSupplier>of(present::deviance, present::logErrorAhead), DoubleSupplier::getAsDouble);
        deviance = figures.get(0);
        logErrorAhead = figures.get(1);
        devianceUnderItsNoise = devianceUnderPresentNoise(present);
    }

    /** How promising a fit is: the free run's gain, and that from row to row where the noise is comparable. */
    double promiseOf(Edit edit, QuickFit edited) {
        double gain = gainOf(edited);
        if (Double.isFinite(gain) && hasSameStocks(edited) && !isFirstCause(edit)) {
            double saved = devianceUnderItsNoise - devianceUnderPresentNoise(edited);
            gain += saved > 0 ? saved / (2 * rows()) / 2 : 0;
        }
        // The calendar can stand in for any seasonal mechanism, so a mechanism that does half as well goes first.
        return (edit.kind() == Change.Kind.CALENDAR && gain > 0 ? gain / 2 : gain) - priceOf(edit, edited);
    }

    /** Which of two accepted edits is the better: its promise, with a say for the rows that it did not see. */
    double meritOf(Edit edit, QuickFit edited) {
        double ahead = logErrorAhead - edited.logErrorAhead();
        return promiseOf(edit, edited) + (Double.isFinite(ahead) ? SAY_OF_LATER_ROWS * (ahead - gainOf(edited)) : 0);
    }

    /** Whether a first look is worth a second. */
    boolean isPromising(Edit edit, double promise) {
        return (isFirstCause(edit) && Double.isFinite(promise))
                || promise > (edit.newCause().isPresent() ? -HARMLESS_LOSS : LEAST_GAIN / 2);
    }

    boolean accepts(Edit edit, QuickFit edited) {
        double gain = gainOf(edited);
        if (edit.kind() == Change.Kind.REMOVAL) {
            return rows() >= FEWEST_ROWS_TO_REMOVE
                    && gain > -NEGLIGIBLE_LOSS
                    && edited.deviance() - deviance < LUCK / 2;
        }
        double net = gain - priceOf(edit, edited);
        if (edit.memory() == Edit.Memory.TREND && !isFirstCause(edit)) {
            return isPlain(net, edited) && deviance - edited.deviance() > LUCK;
        }
        if (isFirstCause(edit) && savedBy(edit, edited) > neededBy(edit, edited)) {
            return true;
        }
        return (edit.newCause().isEmpty()
                        && 2 * gain * independentRecords() > LUCK + linksAddedBy(edited)
                        && isPlain(net, edited))
                || (net > -HARMLESS_LOSS && isBorneOut(edit, edited, net));
    }

    /** A slow mechanism hardly shows from row to row, but by a large gain that unseen rows repeat. */
    private boolean isPlain(double net, QuickFit edited) {
        return net > PLAIN_GAIN && logErrorAhead - edited.logErrorAhead() > PLAIN_GAIN;
    }

    private boolean isBorneOut(Edit edit, QuickFit edited, double net) {
        double needed = neededBy(edit, edited);
        double saved = savedBy(edit, edited);
        if (saved > needed + PLAIN_DEVIANCE * rows()) {
            return isNewCause(edit) || holdsAhead(edited, gainOf(edited));
        }
        boolean isReal = saved > needed
                ? net > (isNewCause(edit) ? 0 : LEAST_GAIN)
                : net > LEAST_GAIN && gainOf(edited) * independentRecords() > needed;
        return isReal && holdsAhead(edited, gainOf(edited));
    }

    /** Such an edit takes the link test, which a drift cannot pass. */
    private static boolean isNewCause(Edit edit) {
        return edit.newCause().isPresent() && !edit.accumulates();
    }

    /** A fit that fails without a link says nothing of the link. */
    private double savedBy(Edit edit, QuickFit edited) {
        return edit.newCause()
                .map(edited::supportOf)
                .filter(Double::isFinite)
                .orElseGet(() -> deviance - edited.deviance());
    }

    /** A new cause is tried in about two ways that really differ. */
    private double neededBy(Edit edit, QuickFit edited) {
        double choices = edit.newCause().isPresent()
                ? 2.0 * edit.choices() * present.problem().outputs().size()
                : Math.max(editsTried, edit.choices());
        return (isFirstCause(edit) ? FIRST_LUCK : LUCK) + 2 * Math.log(choices) + linksAddedBy(edited);
    }

    /** With no cause, a free run can only learn the course of the history by heart, so it is nothing to be measured by. */
    private boolean isFirstCause(Edit edit) {
        Graph graph = present.problem().network().structure().graph();
        return !edit.accumulates()
                && graph.outputs().stream()
                        .anyMatch(output -> new Outlet(graph, output).causes().isEmpty()
                                && !new Outlet(edit.graph(), (Parameter)
                                                edit.graph().get(output.id()))
                                        .causes()
                                        .isEmpty());
    }

    /** The later rows are few and may be unlike the rest, so they may lose up to half of what all rows gain. */
    private boolean holdsAhead(QuickFit edited, double gain) {
        return !(edited.logErrorAhead() - logErrorAhead > Math.max(HARMLESS_LOSS, gain / 2));
    }

    private double gainOf(QuickFit edited) {
        return present.logError() - edited.logError();
    }

    private double priceOf(Edit edit, QuickFit edited) {
        return GAIN_PER_LINK * linksAddedBy(edited)
                + (edit.accumulates() ? GAIN_PER_ACCUMULATION : 0)
                + (edit.isContrary() ? GAIN_OF_CONTRARY : 0);
    }

    private int linksAddedBy(QuickFit edited) {
        return Math.max(
                0, edited.problem().links().size() - present.problem().links().size());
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
