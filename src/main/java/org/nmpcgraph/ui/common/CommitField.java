package org.nmpcgraph.ui.common;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;

/** A field whose text is read on Enter and on leaving it. Text that was only displayed is no choice, and is not read. */
public final class CommitField extends TextField {

    private final Label complaint;
    private final Consumer<String> read;
    private @Nullable String settled = "";

    /** An {@link InputException} from reading goes to the complaint. */
    public CommitField(String id, Label complaint, Consumer<String> read) {
        this.complaint = complaint;
        this.read = read;
        setId(id);
        setOnAction(event -> commit());
        focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    public void display(String text) {
        settled = text;
        if (!text.equals(getText())) {
            setText(text);
        }
    }

    private void commit() {
        complaint.setText("");
        try {
            if (!getText().equals(settled)) {
                settled = getText();
                read.accept(getText().strip());
            }
        } catch (InputException unreadable) {
            settled = null;
            complaint.setText(unreadable.getMessage());
        }
    }
}
