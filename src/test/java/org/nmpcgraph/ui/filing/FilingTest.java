package org.nmpcgraph.ui.filing;

import java.nio.file.Path;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Workspace;

/** A window with nothing in it but the banners, and the user's verbs for it. */
abstract class FilingTest extends FxTest {
    Workspace workspace;
    Settings settings;
    Filing filing;

    @BeforeEach
    void launch() {
        show(
                () -> {
                    workspace = new Workspace();
                    settings = new Settings(desktop.folder());
                    filing = new Filing(stage, workspace, desktop, settings);
                    return new VBox(filing.banners());
                },
                900,
                300);
    }

    void draw(String name) {
        interact(() -> workspace.edit("Add", graph -> graph.with(Parameter.of(name, name))));
    }

    void saveAs(Path file) {
        files.willPick(file);
        interact(filing.saver()::saveAs);
        await(() -> workspace.messageProperty().get().equals("Saved " + file.getFileName()));
    }

    void open(Path file) {
        int before = onFx(workspace::opening);
        interact(() -> filing.opener().open(file));
        await(() -> workspace.opening() > before);
    }

    void closeWindow() {
        later(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    boolean isModified() {
        return onFx(filing.saver()::isModified);
    }
}
