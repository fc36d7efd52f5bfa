package org.nmpcgraph.ui.decisions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.SegmentedChoice;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;

/** The Decisions tab: its pages are chosen at the top. */
public final class DecisionsPanel extends BorderPane {
    private final EventPage event;
    private final IssuedPage issued;

    public DecisionsPanel(
            Workspace workspace,
            ObservableValue<Optional<RecordForecasts>> forecasts,
            ObservableValue<CalibrationOptions> options,
            Action calibrate) {
        setId("decisions");
        getStylesheets().add(Theme.stylesheet(DecisionsPanel.class, "decisions.css"));
        event = new EventPage(workspace, options);
        issued = new IssuedPage(workspace, new Issuing(workspace, forecasts).action(), options);
        BudgetPage budget = new BudgetPage(workspace, forecasts, calibrate);
        SegmentedChoice<AnswerPage> choice = new SegmentedChoice<>(
                List.of(event, budget, issued),
                Map.of(event, "Effect of an event", budget, "Budget", issued, "Issued forecasts")::get);
        setMargin(choice, new Insets(8, 16, 8, 16));
        setTop(choice);
        choice.valueProperty().subscribe(this::setCenter);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .subscribe((before, showing) -> {
                    if (Boolean.FALSE.equals(showing)) {
                        event.abandon();
                        issued.abandon();
                    }
                });
        workspace.openingProperty().subscribe(opening -> {
            Decisions asked = workspace.decisions();
            choice.valueProperty()
                    .set(
                            asked.event().isPresent()
                                    ? event
                                    : !asked.issued().isEmpty()
                                            ? issued
                                            : asked.budget().isPresent() ? budget : event);
        });
    }

    /** The chart of the page in front, if it has one. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return centerProperty().flatMap(page -> ((AnswerPage) page).chartProperty());
    }
}
