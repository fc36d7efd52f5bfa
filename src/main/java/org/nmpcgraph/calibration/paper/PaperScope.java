package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.structure.Structure;

/** What the paper's method cannot calibrate, since the paper has no such thing. */
public final class PaperScope {
    private PaperScope() {}

    /** Throws an {@link InputException} that names each link that is delayed, gradual or straight. */
    public static void require(History history) {
        if (history.hasRecords()) {
            throw new InputException(
                    "The paper's method fits one record. Use the default method, or choose one (--record).");
        }
        require(history.graph());
    }

    /** The same for a graph alone. */
    public static void require(Graph graph) {
        Structure structure = new Structure(graph);
        if (structure.links().stream().anyMatch(link -> link.law().isPresent())
                || graph.parameters().stream().anyMatch(parameter -> parameter.start() != null)) {
            throw new InputException(
                    "The paper's method knows no formulas and no starting values. Use the default method, or remove them.");
        }
        Set<String> inner = LinkPatterns.stageParts(graph);
        StringBuilder beyond = new StringBuilder();
        for (Coupling link : graph.couplings()) {
            List<String> traits = Stream.of(LinkTrait.GRADUAL, LinkTrait.DELAYED, LinkTrait.STRAIGHT)
                    .filter(trait -> !inner.contains(link.id()) && trait.holds(graph, link.id()))
                    .map(LinkTrait::phrase)
                    .toList();
            if (!traits.isEmpty()) {
                beyond.append(
                        "\n  " + Labels.capitalised(Labels.of(graph, link.id())) + " " + Labels.list(traits) + ".");
            }
        }
        if (!beyond.isEmpty()) {
            throw new InputException("The paper's method knows no delays and no straight lines, of which gradual links"
                    + " are made. Use the default method, or change these links:" + beyond);
        }
    }
}
