package org.nmpcgraph.ui;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;

/** The window's layout while a document is open. */
final class Workbench extends BorderPane {
    private static final double SHARE_OF_EDITOR = 0.58;

    Workbench(Workspace workspace, Toolbar toolbar, Features features) {
        GraphEditor editor = features.editor;
        StackPane frame = new StackPane(editor.canvas());
        frame.getStyleClass().add("drawing-frame");
        BorderPane drawing = new BorderPane(frame, null, editor.inspector(), null, editor.palette());
        drawing.setMinHeight(120);
        SplitPane split = new SplitPane(drawing, features.panels);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(SHARE_OF_EDITOR);
        setTop(toolbar);
        setCenter(split);
        setBottom(new StatusBar(workspace, editor.canvas().zoomProperty()));
    }
}
