package org.nmpcgraph.ui.inspector;

import java.util.List;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.painting.Symbols;

/** A coupling's kind and arrows, and what was learned about it. */
final class CouplingForm extends ComponentForm<Coupling> {

    CouplingForm(Drawing drawing, String id) {
        super(drawing, id, Coupling.class);

        getChildren()
                .add(Controls.shared(
                        8,
                        List.of(
                                Controls.titled(
                                        "Kind",
                                        segments(kinds(), () -> component().kind())),
                                Controls.titled(
                                        "Direction",
                                        segments(variants(), () -> component().variant())))));
        FindingView finding = new FindingView(drawing, id, 0);
        onRefresh(finding::refresh);
        getChildren().add(finding);
        TraitsForm traits = new TraitsForm(
                drawing,
                () -> drawing.graph()
                        .find(id)
                        .filter(Coupling.class::isInstance)
                        .flatMap(coupling -> Link.into(coupling).stream().findFirst()));
        onRefresh(traits::refresh);
        getChildren().add(traits);
        addLearnedShape();
        addNote();
    }

    private Segments<Coupling.Kind> kinds() {
        return new Segments<>(
                "kind",
                List.of(Coupling.Kind.values()),
                (kind, button) -> {
                    Stencil stencil = Stencil.of(kind);
                    button.setGraphic(Symbols.of(stencil));
                    Segments.explain(button, stencil.title() + ". " + stencil.explanation());
                },
                kind -> change("Change kind", old -> old.withKind(kind)));
    }

    private Segments<Variant> variants() {
        return new Segments<>(
                "variant",
                List.of(Variant.values()),
                (variant, button) -> {
                    button.setGraphic(Symbols.of(variant));
                    onRefresh(() -> Segments.explain(
                            button, Sentences.of("the cause", component().kind(), variant, "the effect")));
                },
                variant -> change("Change direction", old -> old.withVariant(variant)));
    }
}
