package org.nmpcgraph.ui;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** The most used actions, and the three steps to a forecast. */
final class Toolbar extends HBox {
    private final Workspace workspace;
    private final Consumer<Panel> show;
    private final ObservableValue<Boolean> calibrating;

    Toolbar(Workspace workspace, FileActions files, CanvasActions canvas, Features features, Consumer<Panel> show) {
        this.show = show;
        this.workspace = workspace;
        calibrating = features.calibrating.runningProperty();
        getStyleClass().add("main-tools");
        Button start = features.calibrating.start().button();
        start.setId("calibrate");
        start.getStyleClass().add(Styles.ACCENT);
        MenuButton export = new MenuButton("Export");
        export.setId("export");
        export.setMinWidth(USE_PREF_SIZE);
        export.getItems().setAll(Menus.items(features.exports));
        getChildren()
                .addAll(
                        flat(files.open),
                        flat(files.save),
                        new Separator(Orientation.VERTICAL),
                        canvas.undo.iconButton(),
                        canvas.redo.iconButton(),
                        new Separator(Orientation.VERTICAL),
                        flat(canvas.tidy),
                        flat(canvas.fit),
                        new Spacer(),
                        step(1, Panel.PROBLEMS, now -> Standing.ofGraph(now).withText("Graph")),
                        step(2, Panel.DATA, Standing::ofData),
                        step(3, Panel.CALIBRATION, now -> Standing.ofModel(now, calibrating.getValue())),
                        new Spacer(8),
                        start,
                        export);
    }

    private static Button flat(Action action) {
        Button button = action.button();
        button.getStyleClass().add(Styles.FLAT);
        return button;
    }

    private Button step(int number, Panel panel, Function<Workspace, Standing> standing) {
        Button button = new Button();
        button.setId("step-" + number);
        button.setMnemonicParsing(false);
        // Only the data step gives way in a narrow window, since it names a file.
        button.setMinWidth(panel == Panel.DATA ? USE_COMPUTED_SIZE : USE_PREF_SIZE);
        button.getStyleClass().addAll("step", Styles.FLAT);
        button.setOnAction(event -> show.accept(panel));
        Runnable update = () -> {
            Standing now = standing.apply(workspace);
            now.withText(number + "  " + now.text()).showOn(button);
        };
        workspace.documentProperty().subscribe(document -> update.run());
        calibrating.subscribe(running -> update.run());
        return button;
    }
}
