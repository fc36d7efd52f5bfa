package org.nmpcgraph.ui.canvas.popups;

import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.graph.simple.Modulation;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.painting.Symbols;

/** The popover that asks which way a parameter pulls the arrow that it is to modulate. */
public record ModulatorChooser(CanvasView view, Modulation modulation, String parameter) {

    public void show(Position at) {
        MenuItem heading = CanvasPopups.item(
                "How strongly " + nameOf(modulation.arrow().cause()) + " acts will depend on " + nameOf(parameter)
                        + ".",
                null,
                () -> {});
        heading.setDisable(true);
        CanvasPopups.show(
                view, List.of(item(Variant.PLUS_PLUS), item(Variant.PLUS_MINUS), new SeparatorMenuItem(), heading), at);
    }

    private MenuItem item(Variant variant) {
        String sentence = Sentences.of(
                nameOf(parameter),
                modulation.kind(),
                variant,
                nameOf(modulation.arrow().effect()));
        return CanvasPopups.item(sentence, Symbols.of(variant.direction()), () -> {
            view.insert("Modulate", stale -> modulation.by(parameter, variant.direction()));
            new CausalView(view.drawing().graph())
                    .arrowBetween(parameter, modulation.arrow().effect())
                    .ifPresent(view.drawing()::select);
        });
    }

    private String nameOf(String id) {
        return CanvasPopups.nameOf(modulation.graph(), id);
    }
}
