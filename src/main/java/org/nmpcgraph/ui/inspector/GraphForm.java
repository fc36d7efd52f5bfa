package org.nmpcgraph.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;

/** With several components selected, their sentences. With none, the graph's name and all that it claims. */
final class GraphForm extends InspectorForm {
    private static final int MOST_SENTENCES = 12;

    private final Drawing drawing;

    GraphForm(Drawing drawing) {
        this.drawing = drawing;
        int opening = drawing.workspace().opening();
        int selected = drawing.selection().size();
        addText("headline", () -> selected == 0 ? "Graph" : selected + " components");
        if (selected == 0) {
            addRow(
                    "Name",
                    entry("graph-name", new TextField(), () -> drawing.graph().name(), name -> {
                        if (opening == drawing.workspace().opening()) {
                            drawing.edit("Rename graph", graph -> graph.withName(name));
                        }
                    }));
        }
        addSentences(this::claims);
        addText(
                "remark",
                () -> drawing.graph().components().isEmpty()
                        ? "What you draw is read out here as sentences."
                        : "Select one component to read it and change it.");
    }

    /** A sentence for each link by which a parameter acts on something. */
    private List<String> claims() {
        Graph graph = drawing.graph();
        Set<String> selection = drawing.selection();
        Set<String> inner = LinkPatterns.stageParts(graph);
        List<String> sentences = Link.allOf(graph).stream()
                .filter(link -> !inner.contains(link.target()))
                .filter(link -> graph.get(link.source()) instanceof Parameter
                        && !(graph.get(link.target()) instanceof Parameter))
                .filter(link ->
                        selection.isEmpty() || selection.contains(link.source()) || selection.contains(link.target()))
                .map(link -> Sentences.ofInput(graph, link.target(), link.index()))
                .distinct()
                .limit(MOST_SENTENCES + 1)
                .collect(Collectors.toCollection(ArrayList::new));
        if (sentences.size() > MOST_SENTENCES) {
            sentences.set(MOST_SENTENCES, "…");
        }
        return sentences;
    }
}
