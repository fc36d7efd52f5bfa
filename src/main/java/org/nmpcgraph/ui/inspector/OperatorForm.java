package org.nmpcgraph.ui.inspector;

import java.util.List;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.ui.canvas.Drawing;

/** An operator's kind and inputs, and what was learned about it. */
final class OperatorForm extends ComponentForm<Operator> {
    private final VBox inputs = new VBox(6);

    OperatorForm(Drawing drawing, String id) {
        super(drawing, id, Operator.class);
        getChildren().add(segments(kinds(), () -> component().kind()));
        showOnlyIf(addRow("Inputs", inputs), () -> !component().inputs().isEmpty());
        onRefresh(this::refreshInputs);
        addLearnedShape();
        addNote();
    }

    private Segments<Operator.Kind> kinds() {
        return new Segments<>(
                "kind",
                List.of(Operator.Kind.values()),
                (kind, button) -> {
                    button.setText(Stencil.of(kind).title());
                    Segments.explain(button, Stencil.of(kind).explanation());
                },
                kind -> change("Change kind", old -> old.withKind(kind)));
    }

    private void refreshInputs() {
        List<Link> links = Link.into(component());
        List<InputRow> rows =
                inputs.getChildren().stream().map(InputRow.class::cast).toList();
        if (!rows.stream().map(InputRow::link).toList().equals(links)) {
            rows = links.stream().map(link -> new InputRow(drawing, link)).toList();
            inputs.getChildren().setAll(rows);
        }
        rows.forEach(InputRow::refresh);
    }
}
