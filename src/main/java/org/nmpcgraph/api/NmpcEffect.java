package org.nmpcgraph.api;

import java.util.List;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.picture.answer.ImpactWords;

/**
 * What an event did to one output.
 *
 * @param total measured minus expected, summed
 * @param relative that as a share of the expected sum
 * @param placebos the relative effects that the same method finds at earlier dates
 */
public record NmpcEffect(
        String parameter,
        String sentence,
        NmpcEstimate total,
        NmpcEstimate relative,
        List<NmpcEstimate> placebos,
        List<String> warnings) {
    static List<NmpcEffect> allOf(Impact impact) {
        return impact.effects().stream()
                .map(effect -> new NmpcEffect(
                        effect.parameter().name(),
                        ImpactWords.of(effect),
                        NmpcEstimate.of(effect.total()),
                        NmpcEstimate.of(effect.relative()),
                        impact.placebosOf(effect).stream()
                                .map(placebo -> NmpcEstimate.of(placebo.relative()))
                                .toList(),
                        ImpactWords.warningsOf(impact)))
                .toList();
    }
}
