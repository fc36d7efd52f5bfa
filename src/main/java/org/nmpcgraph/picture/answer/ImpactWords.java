package org.nmpcgraph.picture.answer;

import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.spelling.Counts;

/** The effect of an event, and how far to trust it. */
public final class ImpactWords {
    public static final String CONDITION =
            "This holds only if the event did not touch the drivers, and nothing else changed at that time.";

    private ImpactWords() {}

    /** Such as "From Feb 1983 to Dec 1984, Deaths came out 21% lower than expected (90% range 14 to 27%), 9,100 in all." */
    public static String of(Effect effect) {
        Estimate total = Amounts.sizeOf(effect.total());
        String unit = effect.parameter().unit();
        String side = effect.total().value() < 0 ? " lower than expected" : " higher than expected";
        Estimate percent = Amounts.sizeOf(percentOf(effect));
        String size = effect.hasShare()
                ? Amounts.valueOf(percent, "%") + side + " (90% range " + Amounts.rangeOf(percent) + "%), "
                        + Amounts.valueOf(total, unit) + " in all"
                : Amounts.valueOf(total, unit) + side + " in all (90% range " + Amounts.rangeOf(total) + ")";
        return Labels.capitalised(during(effect)) + ", " + Labels.inText(effect.parameter()) + " came out " + size
                + (effect.isClear() ? "." : ", which may be chance.");
    }

    /** What the same method finds before the event. */
    public static String ofPlacebos(List<Effect> placebos) {
        long flagged = placebos.stream().filter(Effect::isClear).count();
        String dates = Counts.of(placebos.size(), "earlier date");
        if (placebos.isEmpty()) {
            return "The method was not checked on earlier dates.";
        }
        return flagged == 0
                ? "Tried on " + dates + " with no event, the method finds no effect, as it should."
                : "Tried on " + dates + " with no event, the method finds an effect at " + flagged
                        + ". It should at one in ten, so the range may be too narrow.";
    }

    /** Such as "From Mar 1977 to Jan 1979: -2% (-9 to 5), no effect." */
    public static String ofPlacebo(Effect placebo) {
        return Labels.capitalised(during(placebo)) + ": "
                + (placebo.hasShare()
                        ? Amounts.of(percentOf(placebo), "%")
                        : Amounts.of(placebo.total(), placebo.parameter().unit()))
                + (placebo.isClear() ? ", an effect." : ", no effect.");
    }

    /** One for each driver that jumps at the event. */
    public static List<String> ofJumps(Impact impact) {
        return impact.jumping().stream()
                .map(
                        driver -> Labels.inText(driver)
                                + " jumps at the event. If the event moved it, the effect is misjudged: take it out of the graph.")
                .toList();
    }

    /** Those, and then all else that was noticed. */
    public static List<String> warningsOf(Impact impact) {
        return Stream.concat(ofJumps(impact).stream(), impact.warnings().stream())
                .toList();
    }

    private static Estimate percentOf(Effect effect) {
        return effect.relative().map(share -> 100 * share);
    }

    private static String during(Effect effect) {
        return Amounts.during(effect.course().time(), effect.course().first(), effect.last());
    }
}
