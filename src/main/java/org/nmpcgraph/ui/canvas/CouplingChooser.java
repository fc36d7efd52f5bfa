package org.nmpcgraph.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;

/**
 * The popover that offers the couplings between two parameters as sentences.
 *
 * @param graph what the chosen coupling is added to
 */
record CouplingChooser(CanvasView view, Graph graph, String cause, String effect) {

    private static final int LONGEST_NAME = 28;

    void show(Position at) {
        List<MenuItem> items = new ArrayList<>();
        for (Coupling.Kind kind : new Connector(graph).couplingsBetween(cause, effect)) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.add(item(kind, Variant.PLUS_PLUS));
            items.add(item(kind, Variant.PLUS_MINUS));
        }
        Menus.show(view, items, at);
    }

    private MenuItem item(Coupling.Kind kind, Variant variant) {
        String sentence = Sentences.of(nameOf(cause), kind, variant, nameOf(effect));
        return Menus.item(sentence, Symbols.of(kind, variant), () -> choose(kind, variant));
    }

    private String nameOf(String id) {
        return Labels.shortened(Labels.of(graph, id), LONGEST_NAME);
    }

    private void choose(Coupling.Kind kind, Variant variant) {
        Graph coupled = Influences.couple(graph, cause, kind, variant.direction(), effect);
        view.insert("Link", stale -> coupled);
        List<Component> readers = coupled.consumersOf(cause);
        readers.stream()
                .filter(reader -> !graph.consumersOf(cause).contains(reader))
                .reduce((earlier, later) -> later)
                .ifPresent(reader -> view.drawing().select(Set.of(reader.id())));
    }
}
