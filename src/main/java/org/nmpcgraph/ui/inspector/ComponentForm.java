package org.nmpcgraph.ui.inspector;

import java.util.function.Function;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;

/** What the forms of all components share: a title and the sentence at the top, and the note at the bottom. */
abstract class ComponentForm<C extends Component> extends InspectorForm {
    final Drawing drawing;
    final String id;

    private final Class<C> type;
    private final int opening;

    ComponentForm(Drawing drawing, String id, Class<C> type) {
        this.drawing = drawing;
        this.id = id;
        this.type = type;
        this.opening = drawing.workspace().opening();
        addText(
                "headline",
                () -> Labels.capitalised(ComponentType.of(component()).noun()));
        addSentences(() -> Sentences.eachOf(drawing.graph(), id));
    }

    final C component() {
        return type.cast(drawing.graph().get(id));
    }

    /** A field may commit as it loses the focus, when another document with the same ids is open already. */
    final void change(String label, Function<C, Component> change) {
        if (opening == drawing.workspace().opening()) {
            drawing.change(label, id, type, change);
        }
    }

    final void addLearnedShape() {

        LearnedView learned = new LearnedView(drawing, id);
        onRefresh(learned::refresh);
        getChildren().add(learned);
        beginColumnWith(learned);
        showOnlyIf(
                learned,
                () -> ComponentType.of(component()).isLearned()
                        && !Definitions.in(drawing.graph()).contains(id));
        LawForm formula = new LawForm(drawing, id);
        onRefresh(formula::refresh);
        getChildren().add(formula);
    }

    /** The lock comes with it. */
    final void addNote() {
        LockTick lock = new LockTick(drawing, id);
        onRefresh(lock::refresh);
        getChildren().add(lock);
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(2);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                area.replaceSelection("\n");
                event.consume();
            } else if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                // A text area keeps Tab for itself, and gives up the focus only for Control+Tab.
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        addRow(
                "Note",
                entry("note", area, () -> component().note(), note -> change("Edit note", old -> old.withNote(note))));
    }
}
