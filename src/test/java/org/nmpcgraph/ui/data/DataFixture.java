package org.nmpcgraph.ui.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.testfx.util.WaitForAsyncUtils;

/** The Data tab alone, over a graph in which Rain builds up Level. */
abstract class DataFixture extends FxTest {
    protected final Workspace workspace = new Workspace();
    protected DataLoader loader;

    @BeforeEach
    final void showPanel() {
        workspace.open(Document.of(new Sketch()
                .driver("Rain")
                .buildsUp("fills", "Rain")
                .measured("Level", "fills")
                .graph()));
        show(() -> new DataPanel(workspace, loader = new DataLoader(workspace, desktop)), 1280, 720);
    }

    protected final Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    protected final void load(Path... picked) {
        files.willPick(picked);
        choose("Load data…");
    }

    /** Waits for the text, on a button, a menu or a menu's item, and clicks it once it is laid out. */
    protected final void choose(String text) {
        await(() -> lookup((Node node) -> shows(node, text)).tryQuery().isPresent());
        interact(() -> Window.getWindows().forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
        WaitForAsyncUtils.waitForFxEvents();
        clickOn(onFx(() -> lookup((Node node) -> shows(node, text)).<Node>query()));
    }

    protected final void awaitTable(String csv) {
        await(() ->
                workspace.document().data().table().map(Tables::csv).orElse("").equals(csv));
    }

    protected final Parameter parameter(String id) {
        return onFx(() -> (Parameter) workspace.graph().get(id));
    }

    private static boolean shows(Node node, String text) {
        return node instanceof Labeled label && text.equals(label.getText()) && isShown(node);
    }
}
