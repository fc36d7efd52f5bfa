package org.nmpcgraph.ui.decisions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.picture.answer.BudgetWords;
import org.nmpcgraph.picture.chart.ResponseChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.common.ResultView;
import org.nmpcgraph.ui.document.Workspace;

/** The best split of a budget, starting from the scenario that the Forecast tab shows. */
final class BudgetPage extends AnswerPage {
    private static final String SCENARIO = "Best split";

    private final ObservableValue<Optional<RecordForecasts>> forecasts;
    private final Action calibrate;
    private final Background.Slot worker = new Background.Slot();
    private final BudgetForm form;

    /** What the answer in view is for. */
    private Optional<Question> asked = Optional.empty();

    private record Question(Budget budget, RecordForecasts planned) {}

    BudgetPage(Workspace workspace, ObservableValue<Optional<RecordForecasts>> forecasts, Action calibrate) {
        super(workspace, "budget");
        this.forecasts = forecasts;
        this.calibrate = calibrate;
        form = new BudgetForm(new Action("Split the budget", this::read).withIcon(Feather.PIE_CHART));
        BorderPane outdated = new BorderPane();
        workspace
                .freshnessProperty()
                .subscribe(freshness -> outdated.setCenter(
                        freshness.isOutOfDate()
                                ? Banner.warning("The model is out of date: " + freshness.reason(), calibrate)
                                : null));
        ask(new VBox(outdated, ProgressStrip.of(worker, worker::cancel)), form);
        inViewProperty().subscribe(seen -> follow());
        forecasts.subscribe((before, after) -> follow());
        workspace.decisionsProperty().map(Decisions::budget).subscribe((before, after) -> follow());
    }

    private void read() {
        try {
            Budget budget = form.read();
            asked = Optional.empty();
            workspace.decide("Set budget", decisions -> decisions.withBudget(Optional.of(budget)));
            follow();
        } catch (InputException unreadable) {
            complaint.setText(unreadable.getMessage());
        }
    }

    private void follow() {
        if (!inViewProperty().getValue()) {
            return;
        }
        if (forecasts.getValue().isEmpty()) {
            worker.cancel();
            asked = Optional.empty();
            lack(new EmptyState(
                    Feather.PIE_CHART,
                    "How should a budget be split?",
                    "Once there is a forecast, a sum can be split among its drivers so that an output’s total is greatest.",
                    calibrate.button()));
            return;
        }
        RecordForecasts planned = forecasts.getValue().get();
        form.show(planned.first().outset(), workspace.decisions().budget());
        Optional<Question> question = workspace.decisions().budget().map(budget -> new Question(budget, planned));
        if (question.isEmpty()
                || asked.filter(earlier -> isSame(earlier, question.get())).isEmpty()) {
            start(question);
        }
    }

    /** The scenarios that are only drawn beside the plan do not count. */
    private static boolean isSame(Question one, Question other) {
        Function<Question, List<Forecast>> plans = question -> question.planned().prospects().stream()
                .map(ScenarioForecast::forecast)
                .toList();
        return one.budget().equals(other.budget()) && plans.apply(one).equals(plans.apply(other));
    }

    private void start(Optional<Question> question) {
        asked = question;
        worker.cancel();
        complaint.setText("");
        answer(question.isEmpty() ? "How should a budget be split? Tick the drivers that share it." : "", List.of());
        picture.showInstead(new Region());
        question.ifPresent(own -> worker.run(
                "Splitting the budget",
                () -> Allocator.split(own.budget(), own.planned()),
                this::draw,
                complaint::setText));
    }

    private void draw(Allocation allocation) {
        picture.show(new ChartPane.Drawing(
                "Each driver’s response",
                allocation.parameter().name() + " budget",
                style -> new ResponseChart(allocation, style)));
        Scenario scenario = allocation.scenario().named(SCENARIO);
        Action keep = new Action("Keep as the scenario “" + SCENARIO + "”", () -> keep(scenario))
                .withIcon(Feather.BOOKMARK)
                .unless(workspace
                        .documentProperty()
                        .map(document -> document.scenarios().contains(scenario)
                                ? "It is kept. Choose it in the Forecast tab, under What if."
                                : ""));
        answer(
                BudgetWords.of(allocation),
                allocation.warnings(),
                new ResultView(BudgetWords.tableOf(allocation)),
                keep.button());
    }

    private void keep(Scenario scenario) {
        workspace.change(
                "Keep the split",
                document -> document.withScenarios(Stream.concat(
                                document.scenarios().stream()
                                        .filter(other -> !other.name().equals(SCENARIO)),
                                Stream.of(scenario))
                        .toList()));
        workspace.messageProperty().set("Kept as the scenario “" + SCENARIO + "”");
    }
}
