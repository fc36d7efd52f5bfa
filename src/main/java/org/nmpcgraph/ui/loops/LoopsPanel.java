package org.nmpcgraph.ui.loops;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.loops.Loop;
import org.nmpcgraph.graph.loops.Loops;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.GraphCanvas;
import org.nmpcgraph.ui.common.EmptyState;

/** Lists the feedback loops, and highlights the chosen one on the canvas. */
public final class LoopsPanel extends BorderPane {
    private final Drawing drawing;
    private final ListView<Loop> list = new ListView<>();
    private final Label limitNote = new Label();
    private final ObjectProperty<Loops> loops = new SimpleObjectProperty<>(new Loops(List.of(), true));
    private List<Component> searched = List.of();

    public LoopsPanel(Drawing drawing, GraphCanvas canvas) {
        this.drawing = drawing;
        list.setId("loops");
        list.setAccessibleText("Feedback loops");
        list.getStyleClass().addAll("rows", Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(owner -> new LoopCell(drawing));
        list.setPlaceholder(
                new EmptyState(
                        Feather.REFRESH_CW,
                        "No feedback loops",
                        "A loop appears here when an effect comes back to its own cause. Drag from an effect to a cause to draw one."));
        list.getSelectionModel().selectedItemProperty().subscribe((before, loop) -> {
            if (loop == null) {
                canvas.clearHighlight();
            } else {
                canvas.highlight(loop);
            }
        });
        canvas.highlightingProperty().subscribe(highlighting -> {
            if (!highlighting) {
                list.getSelectionModel().clearSelection();
            }
        });
        drawing.workspace().panelProperty().subscribe(panel -> canvas.clearHighlight());
        limitNote.getStyleClass().add(Styles.TEXT_MUTED);
        limitNote.setPadding(new Insets(6, 12, 6, 12));
        getStylesheets().add(GraphCanvas.stylesheet());
        setCenter(list);
        drawing.observe(this::search);
    }

    /** How many loops there are, for the tab: "3", or "100+" if the list is cut short. */
    public ObservableValue<String> countProperty() {
        return loops.map(all -> all.found().size() + (all.complete() ? "" : "+"));
    }

    private void search() {
        List<Component> components = drawing.graph().components().stream()
                .map(component -> component.withPosition(null))
                .toList();
        if (components.equals(searched)) {
            return;
        }
        searched = components;
        Loops found = Loops.of(drawing.graph());
        loops.set(found);
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(found.found());
        limitNote.setText("There are too many loops to list them all. These are "
                + found.found().size() + " short ones.");
        setBottom(found.complete() ? null : limitNote);
    }
}
