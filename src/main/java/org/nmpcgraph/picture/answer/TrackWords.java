package org.nmpcgraph.picture.answer;

import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Percent;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.spelling.Counts;

/** How an issued forecast has held. */
public final class TrackWords {
    private TrackWords() {}

    /** Such as "The forecast of Sales holds: over 12 rows it missed by 40 units, …". */
    public static String of(Outcome outcome) {
        String name = Labels.inText(outcome.parameter());
        String unit = outcome.parameter().unit();
        if (outcome.rows() == 0) {
            return name + " has not been measured since the forecast begins, at "
                    + AnswerWords.timeOf(
                            outcome.course().time(), outcome.course().first()) + ".";
        }
        return "The forecast of " + name + (outcome.alarm() ? " misses by more than chance" : " holds") + ": over "
                + Counts.of(outcome.rows(), "row") + " its typical error is "
                + Amounts.roughly(outcome.error(), unit) + ", it is " + Amounts.roughly(Math.abs(outcome.bias()), unit)
                + (outcome.bias() < 0 ? " too high" : " too low") + " on average, and "
                + Percent.of(outcome.inside()) + " of the measurements lie in its 90% band."
                + outcome.cause().map(TrackWords::of).orElse("");
    }

    private static String of(Outcome.Cause cause) {
        return switch (cause) {
            case DRIVERS -> " The drivers were off: with their true values, most of the miss goes away.";
            case MODEL -> " The model was off: it misses even with the drivers’ true values.";
        };
    }
}
