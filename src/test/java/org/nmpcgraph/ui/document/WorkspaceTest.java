package org.nmpcgraph.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.rules.WellFormedness;

class WorkspaceTest {
    private final Workspace workspace = new Workspace();

    static LongStream seeds() {
        return LongStream.range(0, 10);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyEditsAreUndoneAndRedoneStepByStep(long seed) {
        RandomEdits edits = new RandomEdits(seed);
        List<Graph> steps = new ArrayList<>(List.of(workspace.graph()));
        workspace.graphProperty().subscribe((before, after) -> steps.add(after));
        for (int edit = 0; edit < 40; edit++) {
            workspace.edit("Edit", edits::next);
        }
        List<Graph> made = List.copyOf(steps);
        assertThat(made).hasSizeGreaterThan(10);

        for (int step = made.size() - 2; step >= 0; step--) {
            workspace.undo();
            assertThat(workspace.graph()).isEqualTo(made.get(step));
        }
        assertThat(workspace.undoLabelProperty().getValue()).isEmpty();
        for (Graph expected : made.subList(1, made.size())) {
            workspace.redo();
            assertThat(workspace.graph()).isEqualTo(expected);
            assertThat(workspace.problems()).isEqualTo(WellFormedness.check(expected));
        }
    }

    @Test
    void anEditAfterAnUndoEndsTheRedos() {
        add("Rain");
        workspace.undo();
        add("Sun");

        workspace.redo();

        assertThat(workspace.graph().parameters()).map(Parameter::name).containsExactly("Sun");
    }

    @Test
    void theSelectionNeverNamesAComponentThatIsGone() {
        add("Rain");
        add("Sun");
        workspace.select(List.of("Rain", "Sun"));

        workspace.undo();

        assertThat(workspace.selection()).containsExactly("Rain");
    }

    @Test
    void anEditThatThrowsLeavesTheDocumentAndItsHistoryIntact() {
        workspace.open(Document.of(Sketch.soil()));

        assertThatThrownBy(() -> workspace.edit("Break", graph -> graph.with(graph.get("nothing"))))
                .isInstanceOf(RuntimeException.class);

        assertThat(workspace.graph()).isEqualTo(Sketch.soil());
        assertThat(workspace.undoLabelProperty().getValue()).isEmpty();
    }

    private void add(String name) {
        workspace.edit("Add", graph -> graph.with(Parameter.of(name, name)));
    }
}
