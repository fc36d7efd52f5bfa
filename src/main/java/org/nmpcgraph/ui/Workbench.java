package org.nmpcgraph.ui;

import javafx.scene.layout.BorderPane;
import org.controlsfx.control.Notifications;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** The window's layout while a document is open. */
final class Workbench extends BorderPane {
    Workbench(Workspace workspace, Toolbar toolbar, Rooms rooms, Features features) {
        setTop(toolbar);
        setCenter(rooms);
        setBottom(new StatusLine(
                workspace,
                rooms.graphShownProperty()
                        .flatMap(shown -> shown ? features.editor.canvas().zoomProperty() : null),
                features.calibrating.progressProperty()));
        workspace.documentProperty().map(Document::model).subscribe((before, model) -> {
            boolean calibrated = features.calibrating.runningProperty().getValue();
            if (model.isPresent() && calibrated && workspace.panelProperty().get() != Panel.CALIBRATION) {
                announce(model.get(), workspace);
            }
        });
    }

    private void announce(LastModel model, Workspace workspace) {
        Notifications news = Notifications.create()
                .owner(this)
                .title("Calibrated")
                .text(model.calibrated().assessment().verdict().sentence() + "\nClick here for the forecast.")
                .onAction(click -> workspace.panelProperty().set(Panel.PREDICTION));
        if (getScene() != null) {
            news.show();
        }
    }
}
