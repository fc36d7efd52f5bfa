package org.nmpcgraph.files.report;

import java.util.List;
import java.util.Set;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.picture.shape.LearnedShape;
import org.nmpcgraph.series.spelling.Counts;

/** A small picture of each learned function. */
final class ShapesSection {
    private ShapesSection() {}

    static void write(Model model, Page page) {
        Set<String> inner = LinkPatterns.stageParts(model.graph());
        List<LearnedLink> links = model.structure().links().stream()
                .filter(link -> !inner.contains(link.id()))
                .toList();
        if (!links.isEmpty()) {
            page.text("h2", "Learned functions")
                    .text(
                            "p",
                            "note",
                            "These are from the best of "
                                    + Counts.of(model.members().size(), "fit")
                                    + "; the forecast pools them all. Ticks show where the data lie. What is not measured has an"
                                    + " arbitrary scale, so only its shape counts.")
                    .within("div", "shapes", () -> links.forEach(link -> write(model, link, page)));
        }
    }

    private static void write(Model model, LearnedLink link, Page page) {
        LearnedShape shape = LearnedShape.of(model, link.id());
        page.within("figure", "shape", () -> page.shape(shape).text("figcaption", shape.remark()));
    }
}
