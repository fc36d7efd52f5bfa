package org.nmpcgraph.files.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.loops.Loops;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.notation.GraphPicture;

/** The drawing, what it claims in sentences, and its feedback loops. */
final class GraphSection {
    private static final int MOST_LOOPS = 12;

    private GraphSection() {}

    static void write(Graph graph, Optional<CalibratedModel> model, Page page) {
        page.text("h2", "The graph")
                .graph(new GraphPicture(graph, model.map(Annotations::of).orElse(Annotations.NONE)))
                .text(
                        "p",
                        "note",
                        "Measured parameters are underlined, and those in parentheses are inferred. ∫ builds up,"
                                + " ~ follows, ∂ reacts to change, Σ adds, and a diamond lets one input modulate the other."
                                + " An arrow that slopes up raises; one that slopes down lowers."
                                + (graph.couplings().stream().anyMatch(link -> link.straight() || link.isDelayed())
                                        ? " At a coupling's corner, ‖ marks a delay and / a straight line."
                                        : ""))
                .list(
                        "warnings",
                        WellFormedness.check(graph).stream()
                                .map(Problem::message)
                                .toList())
                .text("h3", "What it claims")
                .within("ul", "claims", () -> writeClaims(graph, model.map(CalibratedModel::assessment), page))
                .text("h3", "Parameters")
                .list(
                        "plain",
                        graph.parameters().stream()
                                .map(parameter ->
                                        (Sentences.of(graph, parameter.id()) + " " + parameter.note()).strip())
                                .toList());
        Loops loops = Loops.of(graph);
        if (!loops.found().isEmpty()) {
            boolean all = loops.complete() && loops.found().size() <= MOST_LOOPS;
            page.text("h3", all ? "Feedback loops" : "The shortest feedback loops")
                    .list(
                            "plain",
                            loops.found().stream()
                                    .limit(MOST_LOOPS)
                                    .map(loop -> (loop.reinforcing() ? "Reinforcing: " : "Balancing: ")
                                            + loop.describe(graph))
                                    .toList());
        }
    }

    private static void writeClaims(Graph graph, Optional<Assessment> assessment, Page page) {
        Set<String> inner = LinkPatterns.stageParts(graph);
        for (Component component : graph.components()) {
            List<ArrowFinding> findings = assessment
                    .flatMap(tested -> tested.link(component.id()))
                    .map(LinkFinding::arrows)
                    .orElse(List.of());
            for (int input = 0; input < component.sources().size(); input++) {
                if (!inner.contains(component.id()) && makesClaim(graph, component, input)) {
                    String sentence = Sentences.ofInput(graph, component.id(), input);
                    Optional<ArrowFinding> finding =
                            findings.stream().skip(input).findFirst();
                    page.within("li", "claim", () -> {
                        page.text("span", sentence);
                        finding.ifPresent(arrow -> writeFinding(arrow, page));
                    });
                }
            }
        }
    }

    private static void writeFinding(ArrowFinding arrow, Page page) {
        Badge badge = Badge.of(arrow);
        page.text("span", "finding " + badge.styleClass(), badge.title());
        if (!arrow.explanation().isEmpty()) {
            page.text("div", "note", Badge.detailOf(arrow));
        }
    }

    /** A function that feeds a summator has already made the claim for that input. */
    private static boolean makesClaim(Graph graph, Component component, int input) {
        return ComponentType.SUMMATOR.matches(component)
                ? graph.get(component.sources().get(input)) instanceof Parameter
                : ComponentType.of(component).isLearned();
    }
}
