package org.nmpcgraph.picture.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;

/**
 * What is known about a graph and shown on its picture.
 *
 * @param problems by component
 * @param findings by the link into the coupling or operator that was judged
 * @param patterns by parameter
 * @param rejected whether the data speak against the graph as a whole
 * @param sparklines by parameter
 */
public record Annotations(
        Map<String, Badge> problems,
        Map<Link, ArrowFinding> findings,
        Map<String, List<OwnPattern>> patterns,
        boolean rejected,
        Map<String, Sparkline> sparklines) {
    public static final Annotations NONE = new Annotations(Map.of(), Map.of(), Map.of(), false, Map.of());

    /** Something that an output does by itself. */
    public record OwnPattern(PatternWords.Kind kind, String words) {}

    /** The findings of a calibration, for a picture of its graph. */
    public static Annotations of(CalibratedModel calibrated) {
        Map<Link, ArrowFinding> findings = new HashMap<>();
        for (Link link : Link.allOf(calibrated.model().graph())) {
            calibrated
                    .assessment()
                    .link(link.target())
                    .map(LinkFinding::arrows)
                    .filter(inputs -> link.index() < inputs.size())
                    .ifPresent(inputs -> findings.put(link, inputs.get(link.index())));
        }
        boolean rejected = calibrated.assessment().verdict() == Verdict.REJECTED;
        return new Annotations(Map.of(), findings, patternsIn(calibrated.model()), rejected, Map.of());
    }

    private static Map<String, List<OwnPattern>> patternsIn(Model model) {
        return model.graph().outputs().stream()
                .filter(output -> model.uncertainty().containsKey(output.id()))
                .collect(Collectors.toMap(
                        Parameter::id,
                        output -> Stream.of(PatternWords.Kind.values())
                                .map(kind ->
                                        new OwnPattern(kind, String.join(" ", PatternWords.of(model, output, kind))))
                                .filter(pattern -> !pattern.words().isEmpty())
                                .toList()));
    }

    public Annotations with(Map<String, Badge> newProblems, Map<String, Sparkline> newSparklines) {
        return new Annotations(newProblems, findings, patterns, rejected, newSparklines);
    }

    public List<OwnPattern> patternsOf(String id) {
        return patterns.getOrDefault(id, List.of());
    }

    /**
     * From 0 to 1, where a usual change of the cause moves the output by its whole spread. It goes by the estimate and not
     * by the end of its range, or else the links of which least is known would look strongest.
     */
    OptionalDouble strengthOf(Link judged) {
        return Stream.ofNullable(findings.get(judged))
                .flatMap(finding -> finding.size().stream())
                .filter(size -> !rejected)
                .mapToDouble(size -> Math.abs(size.share() * size.value()) / Math.max(size.high(), -size.low()))
                .map(share -> Double.isFinite(share) ? Math.min(1, share) : 0)
                .findFirst();
    }
}
