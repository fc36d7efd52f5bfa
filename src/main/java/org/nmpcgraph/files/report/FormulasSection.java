package org.nmpcgraph.files.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.graph.words.Sentences;

/** Each formula, with what is given of its constants and what was learned. */
final class FormulasSection {
    private FormulasSection() {}

    static void write(CalibratedModel calibrated, Page page) {
        Graph graph = calibrated.model().graph();
        List<Component> links =
                graph.components().stream().filter(link -> link.law() != null).toList();
        if (!links.isEmpty()) {
            page.text("h2", "Formulas");
        }
        for (Component link : links) {
            Law law = Objects.requireNonNull(link.law());
            page.text(
                            "p",
                            Labels.capitalised(Labels.of(graph, link.id())) + " is "
                                    + law.text().strip() + ", where " + Sentences.ofFormula(graph, link.id()))
                    .list(
                            "constants",
                            Stream.concat(
                                            law.constants().stream()
                                                    .filter(law::isGiven)
                                                    .map(name -> name + " = "
                                                            + Numerals.exact(law.rangeOf(name)
                                                                    .min()) + " (given)."),
                                            calibrated.assessment().constantsOf(link.id()).stream()
                                                    .map(LearnedConstant::inWords))
                                    .toList());
        }
    }
}
