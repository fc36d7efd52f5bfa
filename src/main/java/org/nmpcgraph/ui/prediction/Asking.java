package org.nmpcgraph.ui.prediction;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** The thresholds and goals in view: the document's, or during a drag what they would become. */
final class Asking {

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final Workspace workspace;
    private final ObjectProperty<Questions> current = new SimpleObjectProperty<>(Questions.NONE);

    Asking(Workspace workspace) {
        this.workspace = workspace;
        workspace.documentProperty().map(Document::questions).subscribe(current::set);
    }

    /** Throws an {@link InputException} for anything but a plain number. A comma could mean decimals or thousands. */
    static double numberIn(String text) {
        String plain = text.strip().replace('−', '-');
        if (!NUMBER.matcher(plain).matches() || !Double.isFinite(Double.parseDouble(plain))) {
            throw new InputException((plain.isEmpty() ? "A value is missing." : "“" + text + "” is not a number.")
                    + " Write it like 11.2, with no unit and no comma.");
        }
        return Double.parseDouble(plain);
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
