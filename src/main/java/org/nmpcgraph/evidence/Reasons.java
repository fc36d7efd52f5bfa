package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Percent;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.series.spelling.Counts;

/** Puts the grounds of a verdict into plain words, the weightiest first. */
record Reasons(Graph graph, FitSummary summary, List<Skill> skills, List<LinkFinding> links, boolean driversMatter) {
    /** More outputs or links than this are reported in groups. */
    private static final int MOST_NAMED = 3;

    private static final double CLOSE_FIT = 0.3;

    List<String> inWords() {
        return Stream.of(
                        earlyStop(),
                        contradictedLinks(),
                        forecasts(),
                        only(!driversMatter, "The data support no link that brings an influence in from outside."),
                        overfit(),
                        greatestError(),
                        records(),
                        doubtfulLinks())
                .flatMap(sentences -> sentences)
                .toList();
    }

    private Stream<String> earlyStop() {
        return only(
                summary.stoppedEarly(),
                "Calibration was stopped early" + (links.isEmpty() ? ", before the links were tested" : "")
                        + ". Let it finish for a full test.");
    }

    private Stream<String> forecasts() {
        if (skills.isEmpty()) {
            return Stream.of("The model was not tried on held-back data, and a fit alone proves nothing.");
        }
        Map<String, List<Skill>> byClaim = new LinkedHashMap<>();
        skills.forEach(own -> byClaim.computeIfAbsent(SkillWords.claim(own.far()), any -> new ArrayList<>())
                .add(own));
        Stream<String> sentences = skills.size() <= MOST_NAMED
                ? skills.stream().map(SkillWords::of)
                : byClaim.values().stream().map(SkillWords::of);
        return Stream.concat(
                only(Judge.tooFewHeldBack(skills), "Too few values could be held back to tell skill from luck."),
                sentences);
    }

    private Stream<String> overfit() {
        return only(
                summary.error() < CLOSE_FIT
                        && summary.heldOutError() > 2 * summary.error()
                        && skills.stream()
                                .anyMatch(skill -> skill.far().ratio() > Thresholds.SMALL_LEAD
                                        && skill.far().error() > CLOSE_FIT),
                "The fit to the history is close, but it does not carry over to data that the model has not seen.");
    }

    private Stream<String> greatestError() {
        return summary.outputs().stream()
                .filter(output -> Double.isFinite(output.maxRelativeError()))
                .max(Comparator.comparingDouble(FitSummary.Output::maxRelativeError))
                .map(worst -> "At its worst, the fit is off by "
                        + Percent.of(worst.maxRelativeError()) + " of the range of "
                        + Labels.of(graph, worst.id()) + "."
                        + (hasGrossErrors(worst) ? " A few values stand far out: check them for wrong entries." : ""))
                .stream();
    }

    /** Whether the held-back forecasts are far worse with every error counted than with the wrong entries left out. */
    private boolean hasGrossErrors(FitSummary.Output output) {
        return skills.stream()
                .anyMatch(skill -> skill.output().id().equals(output.id())
                        && output.heldOutError() > 2 * skill.far().error());
    }

    private Stream<String> records() {
        String judgement = switch (RecordSupply.of(summary)) {
            case TOO_FEW -> "too few to determine them. Load more data or draw fewer links.";
            case SCARCE -> "too few for a firm verdict.";
            case AMPLE -> "enough to determine them.";
        };
        return only(
                summary.effectiveConstants() > 0,
                "There are " + Counts.of(summary.records(), "measured row") + " for about "
                        + Counts.of(Math.max(1, Math.round(RecordSupply.constantsPerOutput(summary))), "free constant")
                        + (summary.outputs().size() > 1 ? " for each output: " : ": ")
                        + judgement);
    }

    private Stream<String> contradictedLinks() {
        return quoted(arrow -> arrow.finding() == Finding.CONTRADICTED, "The opposite sign does clearly better for ");
    }

    private Stream<String> doubtfulLinks() {
        return Stream.of(
                        quoted(ArrowFinding::suggestsRemoval, "The data show no effect for "),
                        quoted(
                                arrow -> arrow.basis() == ArrowFinding.Basis.TOO_LITTLE_DATA,
                                "There is too little data to tell about "),
                        quoted(
                                arrow -> arrow.basis() == ArrowFinding.Basis.BORDERLINE,
                                "The evidence is borderline for "))
                .flatMap(sentences -> sentences);
    }

    private Stream<String> quoted(Predicate<ArrowFinding> chosen, String opening) {
        List<String> claims = links.stream()
                .flatMap(link -> IntStream.range(0, link.arrows().size())
                        .filter(input -> chosen.test(link.arrows().get(input)))
                        .mapToObj(input -> Sentences.ofInput(graph, link.id(), input)))
                .toList();
        return claims.size() <= MOST_NAMED
                ? claims.stream().map(claim -> opening + "“" + claim + "”")
                : Stream.of(opening + claims.size() + " of the links.");
    }

    private static Stream<String> only(boolean applies, String sentence) {
        return applies ? Stream.of(sentence) : Stream.empty();
    }
}
