package org.nmpcgraph.evidence;

import java.util.Optional;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Thresholds;

/** Says what an arrow does, in the user's names and units. */
public record EffectWords(Model model) {
    private static final int MOST_DIGITS = 5;

    /** Such as "10 mm more Rain raises Head by 0.03 to 0.04 m within 30 days." */
    String ofEffect(ArrowTests.Result result) {
        EffectSize size = result.size();
        Optional<CategoryEffects> categories = CategoryEffects.of(model.graph(), sourceOf(result), size);
        if (categories.isPresent()) {
            return categories.get().inWords();
        }
        boolean raises = size.raises();
        double least = size.shown(Math.max(0, raises ? size.low() : -size.high()));
        double most = size.shown(raises ? size.high() : -size.low());
        int digits = 2;
        while (digits < MOST_DIGITS && most - least < 2 * Math.pow(10, Math.floor(Math.log10(most)) + 1 - digits)) {
            digits++;
        }
        String range = least <= Thresholds.NEGLIGIBLE * most
                ? "up to " + Numerals.rounded(most, digits)
                : Numerals.rounded(least, digits).equals(Numerals.rounded(most, digits))
                        ? "about " + Numerals.rounded(most, digits)
                        : Numerals.rounded(least, digits) + " to " + Numerals.rounded(most, digits);
        String effect = actsOnItself(result)
                ? (raises ? " makes it grow further" : " makes it fall back")
                : (raises ? " raises " : " lowers ") + nameOf(size);
        String claim = size.ofSwitch()
                ? "With " + Sentences.quantity(model.graph(), sourceOf(result)) + ", " + nameOf(size)
                        + (raises ? " is higher" : " is lower")
                : causeOf(result) + effect;
        return claim + " by " + withUnit(range, size) + timeOf(size) + ".";
    }

    /** Such as "m per 10 mm within 30 days". */
    public String unitOf(Link link, EffectSize size) {
        boolean ofRate = ComponentType.DIFFERENTIAL.matches(model.graph().get(link.target()));
        String step = size.step().isEmpty()
                ? "usual rise"
                : stepOf(link.source(), size)
                        + (ofRate ? " more per " + model.clock().period() : "");
        return (withUnit("", size) + (size.ofSwitch() ? " when on" : " per " + step) + timeOf(size)).strip();
    }

    private String timeOf(EffectSize size) {
        return size.after() > 0 ? " within " + model.clock().inWords(size.after()) : "";
    }

    private String stepOf(String source, EffectSize size) {
        String unit = model.structure().namesOf(source).stream()
                .findFirst()
                .map(Parameter::unit)
                .orElse("");
        return (Numerals.rounded(size.step().orElseThrow(), 3) + " " + unit).strip();
    }

    String ofNoEffect(ArrowTests.Result result) {
        EffectSize size = result.size();
        double most = size.shown(Math.max(-size.low(), size.high()));
        return size.share() < 1e-4
                ? "No effect reaches " + nameOf(size) + " through it."
                : "No effect to speak of: as drawn, " + causeOf(result).replaceFirst("^A ", "a ") + " moves "
                        + nameOf(size) + " by less than " + withUnit(Numerals.rounded(most, 2), size) + ".";
    }

    String ofContradiction(ArrowTests.Result result) {
        return result.chain().size() == 1
                ? "The opposite arrow does clearly better."
                : "The opposite sign does clearly better along this chain of "
                        + result.chain().size() + " links to " + nameOf(result.size())
                        + ". Any one of them may be the wrong one; flip just one.";
    }

    private boolean actsOnItself(ArrowTests.Result result) {
        return sourceOf(result).equals(result.size().outputId());
    }

    private String sourceOf(ArrowTests.Result result) {
        return model.graph().get(result.linkId()).sources().get(result.input());
    }

    private String causeOf(ArrowTests.Result result) {
        Graph graph = model.graph();
        Component link = graph.get(result.linkId());
        String source = link.sources().get(result.input());
        String quantity = Sentences.quantity(graph, source);
        boolean ofRate = ComponentType.DIFFERENTIAL.matches(link);
        if (result.size().ofSwitch() || !graph.scoresOf(source).isEmpty()) {
            return quantity;
        }
        if (result.size().step().isEmpty()) {
            return "A usual rise in " + (ofRate ? "the change of " : "") + quantity;
        }
        String amount = stepOf(source, result.size());
        return ofRate
                ? "A change of " + quantity + " by " + amount + " more per "
                        + model.clock().period()
                : amount + " more " + quantity;
    }

    private String nameOf(EffectSize size) {
        return Labels.of(model.graph(), size.outputId());
    }

    private String withUnit(String amount, EffectSize size) {
        return size.level().isPresent()
                ? amount + "%"
                : (amount + " " + ((Parameter) model.graph().get(size.outputId())).unit()).strip();
    }
}
