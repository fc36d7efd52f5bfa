package org.nmpcgraph.ui.prediction;

import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** The thresholds and goals in view: the document's, or during a drag what they would become. */
final class Asking {

    private final Workspace workspace;
    private final ObjectProperty<Questions> current = new SimpleObjectProperty<>(Questions.NONE);

    Asking(Workspace workspace) {
        this.workspace = workspace;
        workspace.documentProperty().map(Document::questions).subscribe(current::set);
    }

    Questions current() {
        return current.get();
    }

    ObservableValue<Questions> currentProperty() {
        return current;
    }

    void preview(UnaryOperator<Questions> change) {
        current.set(change.apply(current()));
    }

    /** Makes the change, and whatever was previewed, one undo step. */
    void change(String label, UnaryOperator<Questions> change) {
        Questions changed = change.apply(current());
        workspace.change(label, document -> document.withQuestions(changed));
    }
}
