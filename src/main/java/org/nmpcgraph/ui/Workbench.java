package org.nmpcgraph.ui;

import java.lang.ref.WeakReference;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.Notifications;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;

/** The window's layout while a document is open. */
final class Workbench extends BorderPane {
    private static final double SHARE_OF_EDITOR = 0.58;
    private static final double SHARE_BESIDE_A_FORECAST = 0.4;
    private static final double LOWEST_EDITOR = 120;

    private double shareBeforeEnlarging = SHARE_OF_EDITOR;
    private WeakReference<LastModel> givenRoom = new WeakReference<>(null);

    Workbench(Workspace workspace, Toolbar toolbar, Features features) {
        GraphEditor editor = features.editor;
        StackPane frame = new StackPane(editor.canvas());
        frame.getStyleClass().add("drawing-frame");
        BorderPane drawing = new BorderPane(frame, null, editor.inspector(), null, editor.palette());
        drawing.setMinHeight(LOWEST_EDITOR);
        SplitPane split = new SplitPane(drawing, features.panels);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(SHARE_OF_EDITOR);
        setTop(toolbar);
        setCenter(split);
        setBottom(new StatusLine(
                workspace,
                drawing.visibleProperty()
                        .flatMap(shown -> shown ? editor.canvas().zoomProperty() : null),
                features.calibrating.progressProperty()));
        features.prediction.enlargedProperty().subscribe((before, enlarged) -> fold(drawing, split, enlarged));
        workspace.documentProperty().map(Document::model).subscribe((before, model) -> {
            boolean calibrated = features.calibrating.runningProperty().getValue();
            if (model.isPresent() && calibrated && workspace.panelProperty().get() != Panel.CALIBRATION) {
                announce(model.get(), workspace);
            }
        });
        // Only when a new model's forecast comes into view, so that nothing moves under the hands of someone at other
        // work.
        workspace
                .panelProperty()
                .flatMap(panel -> workspace
                        .documentProperty()
                        .map(document -> document.model().filter(any -> panel == Panel.PREDICTION)))
                .subscribe(model -> model.filter(shown -> !shown.equals(givenRoom.get()))
                        .ifPresent(shown -> {
                            givenRoom = new WeakReference<>(shown);
                            shareBeforeEnlarging = Math.min(shareBeforeEnlarging, SHARE_BESIDE_A_FORECAST);
                            split.setDividerPositions(
                                    Math.min(split.getDividerPositions()[0], SHARE_BESIDE_A_FORECAST));
                        }));
    }

    /** The editor stays in the scene, where menus and shortcuts expect it. */
    private void fold(Region drawing, SplitPane split, boolean folded) {
        shareBeforeEnlarging = folded ? split.getDividerPositions()[0] : shareBeforeEnlarging;
        drawing.setMinHeight(folded ? 0 : LOWEST_EDITOR);
        drawing.setMaxHeight(folded ? 0 : USE_COMPUTED_SIZE);
        drawing.setVisible(!folded);
        split.setDividerPositions(folded ? 0 : shareBeforeEnlarging);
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
