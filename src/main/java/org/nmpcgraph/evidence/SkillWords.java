package org.nmpcgraph.evidence;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Percent;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.series.spelling.Counts;

/** Says how forecasts of held-back data went. Each claim follows from the figures beside it. */
final class SkillWords {
    private SkillWords() {}

    static String of(Skill skill) {
        Match far = skill.far();
        String sentence = "On held-back data, forecasts of " + Labels.inText(skill.output()) + claim(far) + ": "
                + figures(far, skill.spread()) + ".";
        if (far.ratio() <= Thresholds.SMALL_LEAD && !far.won()) {
            sentence += far.values() < Advantage.FEWEST_VALUES
                    ? " That rests on only " + Counts.of(far.values(), "value") + "."
                    : " The lead comes from part of the history only.";
        }
        if (!far.isWonByFar() && skill.near().isWonByFar()) {
            sentence += " One row ahead they are clearly better: " + figures(skill.near(), skill.spread()) + ".";
        }
        return sentence
                + (far.failsLately() ? " They break down on the latest rows, as if the system had changed." : "");
    }

    /** One sentence for several outputs of which the same can be said. */
    static String of(List<Skill> alike) {
        if (alike.size() == 1) {
            return of(alike.get(0));
        }
        String names = Labels.list(
                alike.stream().map(skill -> Labels.inText(skill.output())).toList());
        return "On held-back data, forecasts of " + names + claim(alike.get(0).far()) + ": off by "
                + Percent.of(mean(alike, Match::error)) + " of their spread on average, against "
                + Percent.of(mean(alike, Match::rivalError)) + ".";
    }

    static String claim(Match match) {
        if (match.ratio() <= Thresholds.SMALL_LEAD) {
            return match.isWonByFar() ? " clearly beat those made with no graph" : " beat those made with no graph";
        }
        return 1 / match.ratio() <= Thresholds.SMALL_LEAD
                ? " do worse than those made with no graph"
                : " do about as well as those made with no graph";
    }

    private static String figures(Match match, Spread spread) {
        return "typically off by " + spread.amountOf(match.error()) + " (" + Percent.of(match.error())
                + " of its spread), against " + spread.amountOf(match.rivalError())
                + " by its own trend and season alone";
    }

    private static double mean(List<Skill> skills, ToDoubleFunction<Match> figure) {
        return skills.stream().map(Skill::far).mapToDouble(figure).average().orElseThrow();
    }
}
