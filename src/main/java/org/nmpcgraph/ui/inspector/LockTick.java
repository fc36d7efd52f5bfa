package org.nmpcgraph.ui.inspector;

import javafx.scene.control.CheckBox;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.ui.canvas.Drawing;

/** Keeps the search for a better graph from changing or removing a component. */
final class LockTick extends CheckBox {
    private final Drawing drawing;
    private final String id;

    LockTick(Drawing drawing, String id) {
        super("Locked: suggestions leave it alone");
        this.drawing = drawing;
        this.id = id;
        setId("locked");
        setOnAction(event -> drawing.workspace()
                .edit(
                        isSelected() ? "Lock" : "Unlock",
                        graph -> graph.steered(steering -> steering.withLock(id, isSelected()))));
    }

    void refresh() {
        boolean hasFormula = drawing.graph().find(id).map(Component::law).isPresent();
        setText(hasFormula ? "Locked by its formula" : "Locked: suggestions leave it alone");
        setSelected(hasFormula || drawing.graph().steering().locked().contains(id));
        setDisable(hasFormula);
    }
}
