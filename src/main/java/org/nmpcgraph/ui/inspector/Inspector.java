package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.GraphCanvas;
import org.nmpcgraph.ui.common.Theme;

/** Shows the form for whatever is selected. A form stays as long as its subject does, so that it keeps the focus. */
public final class Inspector extends ScrollPane {
    private final Drawing drawing;
    private List<Object> subject = List.of();
    private InspectorForm form;

    public Inspector(Drawing drawing) {
        this.drawing = drawing;
        this.form = new GraphForm(drawing);
        setId("inspector");
        getStyleClass().add("inspector");
        getStylesheets().addAll(GraphCanvas.stylesheet(), Theme.stylesheet(Inspector.class, "inspector.css"));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        drawing.observe(this::follow);
    }

    private void follow() {
        Optional<Component> component = drawing.selectedComponent();
        List<Object> selected = List.of(
                drawing.workspace().opening(),
                drawing.selection(),
                component.map(Object::getClass),
                drawing.selectedLink());
        if (!selected.equals(subject)) {
            subject = selected;
            form = component
                    .map(this::formFor)
                    .or(() -> drawing.selectedLink().map(link -> new LinkForm(drawing, link)))
                    .orElseGet(() -> new GraphForm(drawing));
            setContent(form);
            setVvalue(0);
        }
        form.refresh();
    }

    private InspectorForm formFor(Component component) {
        if (component instanceof Parameter) {
            return new ParameterForm(drawing, component.id());
        }
        return component instanceof Coupling
                ? new CouplingForm(drawing, component.id())
                : new OperatorForm(drawing, component.id());
    }
}
