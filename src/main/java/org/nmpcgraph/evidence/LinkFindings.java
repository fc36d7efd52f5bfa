package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Thresholds;

/** Reads the tests of the indicator arrows as findings. */
final class LinkFindings {
    /** Support within this factor of what is needed is borderline. */
    private static final double BORDER = 1.7;

    private LinkFindings() {}

    /**
     * In the graph's order.
     *
     * @param isFirm false where the data cannot tell whether the graph is right, so that no link is clearly supported
     */
    static List<LinkFinding> of(Model model, List<ArrowTests.Result> results, boolean isFirm) {
        EffectWords words = new EffectWords(model);
        Map<String, List<ArrowFinding>> byLink = new LinkedHashMap<>();
        model.graph().components().forEach(own -> byLink.put(own.id(), new ArrayList<>()));
        results.forEach(own -> Objects.requireNonNull(byLink.get(own.linkId())).add(finding(own, words, isFirm)));
        byLink.values().removeIf(List::isEmpty);
        return byLink.entrySet().stream()
                .map(own -> new LinkFinding(own.getKey(), own.getValue()))
                .toList();
    }

    private static ArrowFinding finding(ArrowTests.Result tested, EffectWords words, boolean isFirm) {
        ArrowTests.Result result = isFirm && !tested.standsIn() ? tested : tested.downToZero();
        Optional<EffectSize> size = Optional.of(result.size()).filter(EffectSize::isBounded);
        if (!result.chain().isEmpty()) {
            return new ArrowFinding(
                    Finding.CONTRADICTED, ArrowFinding.Basis.CLEAR, words.ofContradiction(result), Optional.empty());
        }
        String effect = size.map(own -> words.ofEffect(result)).orElse("Its size is unclear.");
        boolean isBorderline =
                result.support() > ArrowTests.NEEDED / BORDER && result.support() < ArrowTests.NEEDED * BORDER;
        if (result.support() > ArrowTests.NEEDED) {
            String doubt = result.standsIn()
                    ? " The data need this link or another that can stand in for it, and cannot tell which."
                    : !isFirm
                            ? " Forecasts have not yet borne that out."
                            : isBorderline ? " The evidence is borderline." : "";
            return new ArrowFinding(
                    Finding.SUPPORTED,
                    doubt.isEmpty() ? ArrowFinding.Basis.CLEAR : ArrowFinding.Basis.BORDERLINE,
                    effect + doubt,
                    size);
        }
        if (isBorderline) {
            return new ArrowFinding(
                    Finding.FLAT,
                    ArrowFinding.Basis.BORDERLINE,
                    "Borderline: there is a hint of this effect, but it could be chance. " + effect,
                    size);
        }
        if (result.size().share() < Thresholds.NOTABLE) {
            return new ArrowFinding(Finding.FLAT, ArrowFinding.Basis.NO_EFFECT, words.ofNoEffect(result), size);
        }
        return new ArrowFinding(
                Finding.FLAT,
                ArrowFinding.Basis.TOO_LITTLE_DATA,
                "Too little data to tell: a real effect could hide in the noise, in the season or trend, or behind another link. "
                        + effect,
                size);
    }
}
