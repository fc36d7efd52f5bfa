package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.scenario.Scenarios;

/** Keeps a forecast in step with the document's model and data. One is computed at a time, and the latest wish wins. */
final class Predicting {
    private record Inputs(int opening, Optional<LastModel> model, Optional<Table> table) {}

    /** All that a prediction depends on besides its inputs. */
    private record Wish(
            Horizon horizon,
            String record,
            Scenario scenario,
            boolean rough,
            List<Scenario> saved,
            Questions questions,
            Optional<Subject> subject) {

        /** It reaches the scenarios' values and the goals, unless the user has set its length. */
        Horizon horizonOn(Table table, Questions asked) {
            return horizon.reaching(saved, table.time()).reachingAll(asked.goalTimes(), table.time());
        }
    }

    private final Workspace workspace;
    private final Scenarios scenarios;
    private final Asking asking;
    private final ScenarioForecastCache prospects = new ScenarioForecastCache();
    private final BooleanProperty computing = new SimpleBooleanProperty();
    private final ObjectProperty<Prediction> prediction = new SimpleObjectProperty<>(Prediction.Lacking.MODEL);
    private Inputs inputs = new Inputs(0, Optional.empty(), Optional.empty());
    private Horizon horizon = Horizon.AUTOMATIC;
    private Optional<Subject> subject = Optional.empty();

    Predicting(Workspace workspace, Scenarios scenarios, Asking asking) {
        this.asking = asking;
        this.workspace = workspace;
        this.scenarios = scenarios;
        scenarios.currentProperty().subscribe((before, after) -> compute());
        scenarios.savedProperty().subscribe((before, after) -> compute());
        scenarios.draggingProperty().subscribe((before, after) -> compute());
        workspace.recordProperty().subscribe((before, after) -> compute());
        asking.currentProperty().subscribe((before, after) -> compute());
        workspace
                .openingProperty()
                .flatMap(opening -> workspace
                        .documentProperty()
                        .map(document -> new Inputs(
                                workspace.opening(),
                                document.model(),
                                document.data().table())))
                .subscribe(this::follow);
        workspace.freshnessProperty().subscribe(freshness -> shareFit());
        prediction.subscribe(latest -> shareFit());
    }

    ObservableValue<Prediction> predictionProperty() {
        return prediction;
    }

    /** Whether the prediction is about to be replaced. */
    ObservableValue<Boolean> computingProperty() {
        return computing;
    }

    Optional<Table> table() {
        return inputs.table();
    }

    Horizon horizon() {
        return horizon;
    }

    void choose(Horizon chosen) {
        if (!chosen.equals(horizon)) {
            horizon = chosen;
            compute();
        }
    }

    /** Totals and contributions are computed only for what is in view. */
    void lookAt(Optional<Subject> shown) {
        if (!shown.equals(subject)) {
            subject = shown;
            compute();
        }
    }

    /** The search from the scenario in view, for another thread. There must be a forecast. */
    Callable<GoalAnswer> searchFor(Goal goal) {
        Model model = inputs.model().orElseThrow().model();
        Table table = inputs.table().orElseThrow();
        Wish wish = wish();
        return () -> {
            Records records = Records.of(model.graph(), table);
            String name = records.byName().containsKey(wish.record()) ? wish.record() : records.longest();
            Table own = records.named(name);
            Horizon reaching =
                    wish.horizonOn(table, wish.questions().with(goal)).within(own.time(), table.time());
            return GoalAnswer.of(
                    goal, reaching.outset(model, own), wish.scenario().in(name).onlyIn(name));
        };
    }

    private void follow(Inputs changed) {
        if (changed.opening() != inputs.opening()
                || !changed.table().map(Table::time).equals(inputs.table().map(Table::time))) {
            horizon = Horizon.AUTOMATIC;
        }
        inputs = changed;
        prediction.set(
                changed.model().isEmpty()
                        ? Prediction.Lacking.MODEL
                        : changed.table().isEmpty() ? Prediction.Lacking.DATA : Prediction.Lacking.RESULT);
        compute();
    }

    private Wish wish() {
        return new Wish(
                horizon,
                workspace.recordProperty().get(),
                scenarios.current(),
                scenarios.draggingProperty().get(),
                scenarios.saved(),
                asking.current(),
                subject);
    }

    private void compute() {
        Inputs asked = inputs;
        if (computing.get() || asked.model().isEmpty() || asked.table().isEmpty()) {
            return;
        }
        Wish wish = wish();
        computing.set(true);
        Background.run(
                () -> predict(asked.model().orElseThrow().model(), asked.table().orElseThrow(), wish),
                ready -> finish(asked, wish, ready),
                reason -> finish(asked, wish, new Prediction.Refused(reason)));
    }

    private Prediction.Ready predict(Model model, Table table, Wish wish) {
        RecordForecasts all = prospects.of(
                model,
                table,
                wish.horizonOn(table, wish.questions()),
                wish.record(),
                wish.scenario(),
                wish.saved(),
                wish.rough());
        ScenarioForecast prospect = all.longest();
        Optional<Subject> shown =
                wish.subject().filter(own -> model.graph().parameters().contains(own.parameter()));
        return new Prediction.Ready(
                all,
                all.areSeveral() ? Outlook.totalsOf(all) : List.of(),
                prospects.driverValues(),
                shown.flatMap(own -> Headline.ifAny(
                        all.prospects(),
                        own.parameter().id(),
                        wish.questions().decisions().summed())),
                shown.filter(Subject::influences)
                        .map(Subject::parameter)
                        .filter(parameter -> Contributions.existFor(model.graph(), parameter))
                        .map(parameter -> prospect.outset().contributions(parameter, prospect.scenario())),
                all.areSeveral() ? List.of() : Risk.allOf(wish.questions().thresholds(), prospect.forecast()),
                all.areSeveral() ? List.of() : wish.questions().goals(),
                prospect.outset().unknownDrivers(prospect.scenario()));
    }

    /** A result for an earlier wish is still shown, so that the chart follows a slider while it moves. */
    private void finish(Inputs asked, Wish wish, Prediction result) {
        if (asked.equals(inputs)) {
            prediction.set(result);
        }
        computing.set(false);
        if (!asked.equals(inputs) || !wish.equals(wish())) {
            compute();
        }
    }

    private void shareFit() {
        Map<String, double[]> fit = Map.of();
        if (prediction.get() instanceof Prediction.Ready ready && workspace.freshness() == Freshness.CURRENT) {
            fit = ready.forecast().tracks().stream()
                    .collect(Collectors.toMap(track -> track.parameter().id(), Track::value));
        }
        workspace.fitProperty().set(fit);
    }
}
