package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.picture.layout.Placement;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

class UndoPropertyTest {
    @Property(tries = 60, seed = "4")
    void anySequenceOfEditsUndoneRestoresTheGraphAndRedoneRepeatsIt(
            @ForAll long seed, @ForAll @IntRange(max = 40) int count) {
        Workspace workspace = new Workspace();
        workspace.open(Document.of(Placement.complete(Sketch.soil())));
        RandomEdits edits = new RandomEdits(seed);
        List<Graph> states = new ArrayList<>(List.of(workspace.graph()));
        for (int edit = 0; edit < count; edit++) {
            workspace.edit("Edit", edits::next);
            if (!workspace.graph().equals(states.get(states.size() - 1))) {
                states.add(workspace.graph());
            }
        }
        for (int step = states.size() - 2; step >= 0; step--) {
            workspace.undo();
            assertThat(workspace.graph()).isEqualTo(states.get(step));
        }
        assertThat(workspace.undoLabelProperty().getValue()).isEmpty();
        for (Graph state : states.subList(1, states.size())) {
            workspace.redo();
            assertThat(workspace.graph()).isEqualTo(state);
        }
    }
}
