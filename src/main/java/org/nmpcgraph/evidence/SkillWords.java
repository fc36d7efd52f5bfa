package org.nmpcgraph.evidence;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;

/** Says how forecasts of held-back data went. */
final class SkillWords {
    private SkillWords() {}

    static String of(Skill skill) {
        String name = Labels.nameOf(skill.output());
        String figures = "off by " + percent(skill.error()) + " of its spread, against " + percent(skill.rivalError())
                + " for " + skill.rival().phrase();
        String caveat = skill.failsLately()
                ? " They break down on the latest stretch, as if the system had changed."
                : skill.grade() != Skill.Grade.UNTESTED && skill.ratio() < 1 && !skill.clear()
                        ? " That lead could be luck."
                        : "";
        return opening(name, skill.grade()) + ": " + figures + "." + caveat;
    }

    /** One sentence for outputs of one grade. */
    static String of(List<Skill> alike) {
        if (alike.size() == 1) {
            return of(alike.get(0));
        }
        String names = Labels.list(
                alike.stream().map(skill -> Labels.nameOf(skill.output())).toList());
        return opening(names, alike.get(0).grade()) + ": off by " + percent(mean(alike, Skill::error))
                + " of their spread on average, against " + percent(mean(alike, Skill::rivalError)) + ".";
    }

    static String percent(double share) {
        double percent = 100 * share;
        return (percent < 10 ? Numerals.rounded(percent, percent < 1 ? 1 : 2) : Long.toString(Math.round(percent)))
                + "%";
    }

    private static String opening(String names, Skill.Grade grade) {
        return "On held-back data, forecasts of " + names
                + switch (grade) {
                    case GOOD -> " clearly beat the best naive guess";
                    case FAIR -> " beat the best naive guess, but not convincingly";
                    case UNTESTED -> " are accurate, but so is a naive guess";
                    case POOR -> " do not really beat the best naive guess";
                };
    }

    private static double mean(List<Skill> skills, ToDoubleFunction<Skill> figure) {
        return skills.stream().mapToDouble(figure).average().orElseThrow();
    }
}
