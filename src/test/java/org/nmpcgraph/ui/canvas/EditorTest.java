package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.junit.jupiter.api.BeforeEach;
import org.nmpcgraph.graph.Formula;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;

/** Shows the editor with its panels, on a workspace of its own. */
public abstract class EditorTest extends FxTest {
    protected final Workspace workspace = new Workspace();
    protected GraphEditor editor;
    protected CanvasRobot user;

    /** Rain feeds Level through the coupling "soak"; Sun stands apart. Small enough to fit at 200%. */
    protected static Sketch pond() {
        return new Sketch()
                .driver("Rain")
                .at(0, 0)
                .follows("soak", "Rain")
                .at(160, 0)
                .measured("Level", "soak")
                .at(320, 0)
                .driver("Sun")
                .at(0, 150);
    }

    @BeforeEach
    final void showEditor() {
        show(
                () -> {
                    editor = GraphEditor.on(workspace);
                    HBox lists = new HBox(editor.problems(), editor.loops());
                    lists.getChildren().forEach(list -> HBox.setHgrow(list, Priority.ALWAYS));
                    lists.setPrefHeight(130);
                    return new BorderPane(editor.canvas(), null, editor.inspector(), lists, editor.palette());
                },
                1500,
                780);
        user = new CanvasRobot(this);
    }

    protected final void open(Graph graph) {
        act(() -> workspace.open(Document.of(graph)));
        await(() -> !view().drawing().isAwaitingLayout());
    }

    protected final void open(Sketch sketch, double zoom) {
        open(sketch.graph());
        act(() -> view().look(view().viewport().zoomed(zoom, view().viewport().middle())));
    }

    protected final Graph graph() {
        return onFx(workspace::graph);
    }

    protected final Set<String> selection() {
        return onFx(workspace::selection);
    }

    protected final String formulaOf(String parameter) {
        return Formula.of(graph(), parameter);
    }

    /** Asserts that the gesture changes the graph, and that one undo takes all of it back. */
    protected final void inOneStep(Runnable gesture) {
        Graph before = graph();
        gesture.run();
        Graph after = graph();
        assertThat(after).isNotEqualTo(before);
        act(workspace::undo);
        assertThat(graph()).isEqualTo(before);
        act(workspace::redo);
        assertThat(graph()).isEqualTo(after);
    }

    protected static void act(Runnable action) {
        onFx(() -> {
            action.run();
            return action;
        });
    }

    final CanvasView view() {
        return editor.canvas().view();
    }
}
