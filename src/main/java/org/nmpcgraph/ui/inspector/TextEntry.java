package org.nmpcgraph.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.ui.canvas.popups.FieldKeys;

/** A text that is committed as one undo step, on Enter or on leaving the field. Escape puts back what was there. */
final class TextEntry extends VBox {
    private final TextInputControl field;
    private final Consumer<String> onCommit;
    private final Label complaint = Controls.text("", "complaint");
    private String shown = "";

    /** @param onCommit may throw an {@link InputException}, whose message then appears under the field */
    TextEntry(TextInputControl field, Consumer<String> onCommit) {
        super(2);
        this.field = field;
        this.onCommit = onCommit;
        getChildren().add(field);
        FieldKeys.install(field, this::commit, this::revert);
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    TextInputControl field() {
        return field;
    }

    /** Leaves what the user is typing alone, unless the value itself has changed. */
    void show(String value) {
        if (!value.equals(shown)) {
            shown = value;
            revert();
        }
    }

    private void commit() {
        try {
            if (!field.getText().equals(shown)) {
                onCommit.accept(field.getText().strip());
            }
            revert();
        } catch (InputException refusal) {
            complaint.setText(refusal.getMessage());
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            if (complaint.getParent() == null) {
                getChildren().add(complaint);
            }
        }
    }

    private void revert() {
        if (!field.getText().equals(shown)) {
            field.setText(shown);
            // At rest, a long text shows its beginning.
            field.positionCaret(field.isFocused() ? shown.length() : 0);
        }
        field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        getChildren().remove(complaint);
    }
}
