package org.nmpcgraph.ui.decisions;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.Disclosure;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** The layout that the pages share: the question, the answer in a sentence, its chart, and the details. */
abstract class AnswerPage extends BorderPane {
    final Workspace workspace;
    final ChartPane picture;
    final Label complaint = Notes.complaint();

    private final Label answer = Notes.paragraph("", "headline");
    private final Disclosure warnings = Disclosure.ofWarnings();
    private final VBox details = new VBox();
    private final BorderPane page = new BorderPane();

    AnswerPage(Workspace workspace, String name) {
        this.workspace = workspace;
        picture = new ChartPane(workspace.themeProperty(), name + "-chart");
        answer.setId(name + "-answer");
        answer.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(answer, Priority.ALWAYS);
        details.getStyleClass().add("details");
        page.setCenter(picture);
        page.setBottom(details);
        setCenter(page);
    }

    /** Nothing slow is done for a page that nobody looks at. */
    final ObservableValue<Boolean> inViewProperty() {
        return sceneProperty()
                .flatMap(scene -> workspace.panelProperty())
                .map(Panel.DECISIONS::equals)
                .orElse(false);
    }

    /** The bar tells of work in progress. */
    final void ask(Node bar, Node... rows) {
        VBox question = new VBox(rows);
        question.getChildren().addAll(complaint, new HBox(answer, warnings));
        question.getStyleClass().add("question");
        page.setTop(question);
        setTop(bar);
    }

    final void answer(String sentence, List<String> cautions, Node... below) {
        setCenter(page);
        answer.setText(Prose.of(sentence));
        warnings.holding(cautions);
        details.getChildren().setAll(below);
    }

    /** In place of the whole page. */
    final void lack(EmptyState what) {
        picture.showInstead(new Region());
        setCenter(what);
    }

    final ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    static Label note(String text) {
        return Notes.paragraph(text, "note", Styles.TEXT_MUTED);
    }

    static FlowPane row(Node... controls) {
        FlowPane row = new FlowPane(controls);
        row.getStyleClass().add("row");
        return row;
    }

    static HBox labelled(String name, Control control, String explanation) {
        HBox pair = new HBox(6, Form.labelFor(name, control, explanation), control);
        pair.setAlignment(Pos.CENTER_LEFT);
        return pair;
    }
}
