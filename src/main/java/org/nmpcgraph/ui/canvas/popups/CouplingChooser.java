package org.nmpcgraph.ui.canvas.popups;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.links.LinkEditor;
import org.nmpcgraph.ui.canvas.links.TraitMenu;
import org.nmpcgraph.ui.canvas.painting.Symbols;

/**
 * The popover that offers the couplings between two parameters as sentences, and ticks for what more there is to say.
 *
 * @param graph what the chosen coupling is added to
 */
public record CouplingChooser(CanvasView view, Graph graph, String cause, String effect) {

    private static final List<Coupling.Kind> COMMONEST_FIRST =
            List.of(Coupling.Kind.SYNCHRONOUS, Coupling.Kind.INTEGRATIVE, Coupling.Kind.DIFFERENTIAL);

    public void show(Position at) {
        List<MenuItem> items = new ArrayList<>();
        Set<LinkTrait> traits = EnumSet.noneOf(LinkTrait.class);
        List<Coupling.Kind> kinds = new ArrayList<>(COMMONEST_FIRST);
        kinds.retainAll(new Connector(graph).couplingsBetween(cause, effect));
        for (Coupling.Kind kind : kinds) {
            items.add(item(kind, Variant.PLUS_PLUS, traits));
            items.add(item(kind, Variant.PLUS_MINUS, traits));
            items.add(new SeparatorMenuItem());
        }
        items.addAll(TraitMenu.ticks(traits, ((Parameter) graph.get(cause)).isDriver() && !cause.equals(effect)));
        CanvasPopups.show(view, items, at);
    }

    private MenuItem item(Coupling.Kind kind, Variant variant, Set<LinkTrait> traits) {
        String sentence =
                Sentences.of(CanvasPopups.nameOf(graph, cause), kind, variant, CanvasPopups.nameOf(graph, effect));
        return CanvasPopups.item(sentence, Symbols.of(kind, variant), () -> choose(kind, variant, traits));
    }

    private void choose(Coupling.Kind kind, Variant variant, Set<LinkTrait> traits) {
        Graph coupled = Influences.couple(graph, cause, kind, variant.direction(), effect);
        Link link = Influences.addedLink(graph, coupled, cause);
        Optional<LinkEditor> editor =
                LinkEditor.of(view.drawing(), coupled, link).filter(found -> !traits.isEmpty());
        view.insert("Link", stale -> editor.map(found -> found.with(traits)).orElse(coupled));
        view.drawing().select(Set.of(editor.map(LinkEditor::couplingId).orElse(link.target())));
    }
}
