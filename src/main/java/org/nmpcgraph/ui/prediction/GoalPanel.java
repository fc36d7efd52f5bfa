package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.SegmentedChoice;
import org.nmpcgraph.ui.common.TypedNumber;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.scenario.Scenarios;

/** Asks which change of a driver brings the parameter in view to a goal, and keeps the answer as a scenario. */
final class GoalPanel extends VBox {

    private final Workspace workspace;
    private final Predicting predicting;
    private final Scenarios scenarios;
    private final Asking asking;
    private final Background.Slot worker = new Background.Slot();
    private final TextField value = new TextField();
    private final TextField time = new TextField();
    private final ComboBox<Parameter> driver = new ComboBox<>();
    private final SegmentedChoice<Goal.Means> means =
            new SegmentedChoice<>(List.of(Goal.Means.values()), JsonWriter::nameOf);
    private final Label complaint = Notes.complaint();
    private final ObjectProperty<Optional<GoalAnswer>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Parameter>> parameter = new SimpleObjectProperty<>(Optional.empty());

    GoalPanel(Workspace workspace, Predicting predicting, Scenarios scenarios, Asking asking) {
        this.workspace = workspace;
        this.predicting = predicting;
        this.scenarios = scenarios;
        this.asking = asking;
        value.setId("goal-value");
        time.setId("goal-time");
        driver.setId("goal-driver");
        driver.setConverter(Form.naming(Labels::nameOf));
        Form form = new Form()
                .row("Reach", value, "The value that the parameter on the chart should have.")
                .row("At", time, "When it should have it. Rows are added up to then.")
                .row("With", driver, "The driver whose future may change.")
                .row("By", means, "Scaling multiplies the driver, and shifting adds to it.");
        ObservableValue<Optional<Goal>> saved = parameter.flatMap(shown ->
                asking.currentProperty().map(questions -> shown.flatMap(own -> questions.goalOf(own.id()))));
        Action find = new Action("", () -> {
                    if (worker.busyProperty().getValue()) {
                        worker.cancel();
                    } else {
                        seek();
                    }
                })
                .withText(worker.busyProperty().map(busy -> busy ? "Stop searching" : "Find the change"))
                .withIcon(Feather.TARGET);
        value.setOnAction(event -> seek());
        time.setOnAction(event -> seek());
        Action remove = new Action("Remove", this::remove)
                .unless(saved.map(goal -> goal.isEmpty() ? "This parameter has no goal." : ""));
        HBox buttons = new HBox(8, find.button(), remove.button());
        buttons.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        getChildren().addAll(form, buttons, complaint);
        getStyleClass().add("question");
        saved.subscribe((before, goal) -> display(goal));
        workspace.documentProperty().map(Document::model).subscribe((before, after) -> worker.cancel());
        workspace.dataProperty().subscribe((before, after) -> worker.cancel());
        workspace.openingProperty().subscribe((before, after) -> worker.cancel());
    }

    /** The latest answer. It may be for a forecast that is no longer in view. */
    ObservableValue<Optional<GoalAnswer>> answerProperty() {
        return answer;
    }

    /** Takes the drivers that can move the parameter in view. */
    void follow(Optional<Outlook> shown, List<Parameter> drivers) {
        if (!drivers.equals(driver.getItems())) {
            driver.getItems().setAll(drivers);
            driver.getSelectionModel().selectFirst();
        }
        shown.map(Outlook::forecast)
                .ifPresent(forecast -> time.setPromptText(
                        AnswerWords.timeOf(forecast.time(), forecast.time().size() - 1)));
        value.setPromptText(shown.map(outlook -> Labels.withUnit(
                        Labels.nameOf(outlook.parameter()), outlook.parameter().unit()))
                .orElse(""));
        setDisable(shown.isEmpty());
        parameter.set(shown.map(Outlook::parameter));
    }

    private void display(Optional<Goal> goal) {
        value.setText(goal.map(own -> Numerals.exact(own.value())).orElse(""));
        time.setText(goal.map(Goal::time).orElse(""));
        complaint.setText("");
        goal.ifPresent(own -> {
            means.valueProperty().set(own.means());
            driver.getItems().stream()
                    .filter(item -> item.id().equals(own.driverId()))
                    .forEach(driver::setValue);
        });
    }

    private void seek() {
        complaint.setText("");
        try {
            if (driver.getValue() == null) {
                throw new InputException("No driver leads to this parameter.");
            }
            Goal goal = new Goal(
                    parameter.get().orElseThrow().id(),
                    TypedNumber.in(value.getText()),
                    time.getText().isBlank()
                            ? time.getPromptText()
                            : time.getText().strip(),
                    driver.getValue().id(),
                    means.valueProperty().get());
            worker.run("Seeking the goal", predicting.searchFor(goal), this::adopt, complaint::setText);
        } catch (InputException unreadable) {
            complaint.setText(unreadable.getMessage());
        }
    }

    private void adopt(GoalAnswer found) {
        Scenario scenario =
                found.scenario().named("Goal for " + Labels.nameOf(found.track().parameter()));
        answer.set(Optional.of(found));
        workspace.change(
                "Seek goal",
                document -> document.withQuestions(document.questions().with(found.goal()))
                        .withScenarios(Stream.concat(
                                        document.scenarios().stream()
                                                .filter(other -> !other.name().equals(scenario.name())),
                                        Stream.of(scenario))
                                .toList()));
        scenarios.choose(scenario.name());
    }

    private void remove() {
        parameter.get().ifPresent(own -> asking.change("Remove goal", questions -> questions.withoutGoal(own.id())));
    }
}
