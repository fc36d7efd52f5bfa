package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.decision.Total;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.picture.table.ForecastTable;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.CommitField;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ResultView;
import org.nmpcgraph.ui.document.Workspace;

/** The forecast's values as a table, the period that its total is taken over, and the way to issue it. */
final class ValuesPanel extends VBox {
    private final Workspace workspace;
    private final Label complaint = Notes.complaint();
    private final CommitField from = new CommitField("sum-from", complaint, text -> read());
    private final CommitField until = new CommitField("sum-until", complaint, text -> read());
    private final ObjectProperty<Optional<Course>> course = new SimpleObjectProperty<>(Optional.empty());

    ValuesPanel(Workspace workspace, Action issue) {
        this.workspace = workspace;
        from.setPromptText("first row");
        until.setPromptText("last row");
        Stream.of(from, until).forEach(field -> field.setPrefWidth(100));
        Button button = issue.button();
        button.getStyleClass().add(Styles.SMALL);
        FlowPane controls = new FlowPane(
                8,
                6,
                Form.labelFor("Total", from, "The first time of the total."),
                from,
                Form.labelFor("to", until, "The last time of the total."),
                until,
                button);
        BorderPane table = new BorderPane();
        getChildren().addAll(controls, complaint, table);
        getStyleClass().add("question");
        setId("forecast-values");
        // A slider on another page must not wait for the table.
        course.when(sceneProperty().map(scene -> true).orElse(false))
                .subscribe(shown -> table.setCenter(
                        shown.map(ForecastTable::of).map(ResultView::new).orElse(null)));
        workspace.decisionsProperty().map(Decisions::summed).subscribe(period -> {
            from.display(period.from());
            until.display(period.until());
        });
    }

    void follow(Optional<Headline> headline) {
        course.set(headline.map(shown -> shown.total().course()));
    }

    private void read() {
        Period period = new Period(from.getText(), until.getText());
        course.get().ifPresent(shown -> Total.requireRows(shown, period));
        workspace.decide("Set the total’s period", decisions -> decisions.summing(period));
    }
}
