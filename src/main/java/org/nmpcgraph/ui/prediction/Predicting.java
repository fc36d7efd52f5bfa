package org.nmpcgraph.ui.prediction;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;

/** Keeps a forecast in step with the document's model and data. One is computed at a time, and the latest wish wins. */
final class Predicting {
    private record Inputs(Optional<LastModel> model, Optional<Table> table) {}

    private final Workspace workspace;
    private final ObjectProperty<Prediction> prediction = new SimpleObjectProperty<>(Prediction.Lacking.MODEL);
    private Inputs inputs = new Inputs(Optional.empty(), Optional.empty());
    private Horizon horizon = Horizon.AUTOMATIC;
    private boolean computing;

    Predicting(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .documentProperty()
                .map(document -> new Inputs(document.model(), document.data().table()))
                .subscribe(this::follow);
        workspace.freshnessProperty().subscribe(freshness -> shareFit());
        prediction.subscribe(latest -> shareFit());
    }

    ObservableValue<Prediction> predictionProperty() {
        return prediction;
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

    private void follow(Inputs changed) {
        if (!changed.table().map(Table::time).equals(inputs.table().map(Table::time))) {
            horizon = Horizon.AUTOMATIC;
        }
        inputs = changed;
        prediction.set(
                changed.model().isEmpty()
                        ? Prediction.Lacking.MODEL
                        : changed.table().isEmpty() ? Prediction.Lacking.DATA : Prediction.Lacking.RESULT);
        compute();
    }

    private void compute() {
        Inputs asked = inputs;
        Horizon askedHorizon = horizon;
        if (computing || asked.model().isEmpty() || asked.table().isEmpty()) {
            return;
        }
        computing = true;
        Background.run(
                () -> askedHorizon.forecast(
                        asked.model().orElseThrow().model(), asked.table().orElseThrow()),
                forecast -> finish(asked, askedHorizon, new Prediction.Ready(forecast)),
                reason -> finish(asked, askedHorizon, new Prediction.Refused(reason)));
    }

    /** A result for an earlier horizon is still shown, so that the chart follows a slider while it moves. */
    private void finish(Inputs asked, Horizon askedHorizon, Prediction result) {
        computing = false;
        if (asked.equals(inputs)) {
            prediction.set(result);
        }
        if (!asked.equals(inputs) || !askedHorizon.equals(horizon)) {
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
