package org.nmpcgraph.picture.table;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.EffectSize;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.notation.Badge;

/** What the data say about one input of a coupling or modulator. */
public record LinkEffect(Model model, Link link, ArrowFinding finding) {
    /** The troubled ones first. The parts that only make a link gradual are left out. */
    public static List<LinkEffect> allOf(CalibratedModel calibrated) {
        Graph graph = calibrated.model().graph();
        Set<String> inner = LinkPatterns.stageParts(graph);
        return calibrated.assessment().links().stream()
                .filter(found -> !inner.contains(found.id()))
                .flatMap(found -> Link.into(graph.get(found.id())).stream()
                        .map(link -> new LinkEffect(
                                calibrated.model(), link, found.arrows().get(link.index()))))
                .sorted(Comparator.comparing(LinkEffect::badge))
                .toList();
    }

    public Badge badge() {
        return Badge.of(finding);
    }

    /** What the link says, as a sentence. */
    public String claim() {
        return Sentences.ofInput(model.graph(), link.target(), link.index());
    }

    boolean readsCategory() {
        return !model.graph().scoresOf(link.source()).isEmpty();
    }

    /** Such as "Rain → Level": the link's cause, and the output on which its effect is measured. */
    String name() {
        Graph graph = model.graph();
        Component function = graph.get(link.target());
        String cause = function instanceof Coupling
                ? LinkPatterns.first(graph, function.id()).sources().get(0)
                : link.source();
        List<String> outputs = Ids.of(graph.outputs());
        String output = finding.size()
                .map(EffectSize::outputId)
                .or(() -> Reach.downstream(graph, List.of(function)).stream()
                        .filter(outputs::contains)
                        .findFirst())
                .orElse(function.id());
        // A cause may act both at once and gradually, which makes two rows.
        boolean gradual = function instanceof Coupling
                && !LinkPatterns.stages(graph, function.id()).isEmpty();
        return Sentences.heading(graph, cause) + " → " + Sentences.heading(graph, output)
                + (gradual ? ", gradually" : "");
    }
}
