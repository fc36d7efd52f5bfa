package org.nmpcgraph.ui.suggestions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.layout.Room;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Fingerprint;
import org.nmpcgraph.ui.document.Workspace;

/** Shows the suggestion that is pointed at as a ghost, and works out its forecast until the pointer moves on. */
final class SuggestionPreview {

    /** How far the forecast of the suggestion has come. */
    sealed interface Glimpse {}

    enum Pending implements Glimpse {
        NOTHING_POINTED_AT,
        COMPUTING
    }

    record Foreseen(Pick pick, Forecast forecast) implements Glimpse {}

    record Unforeseeable(String reason) implements Glimpse {}

    private final Drawing drawing;
    private final Workspace workspace;
    private final ModelShelf shelf;
    private final ObservableValue<CalibrationOptions> options;
    private final Background.Slot worker = new Background.Slot();
    private final ObjectProperty<Glimpse> glimpse = new SimpleObjectProperty<>(Pending.NOTHING_POINTED_AT);

    SuggestionPreview(Drawing drawing, ModelShelf shelf, ObservableValue<CalibrationOptions> options) {
        this.drawing = drawing;
        workspace = drawing.workspace();
        this.shelf = shelf;
        this.options = options;
    }

    ObservableValue<Glimpse> glimpseProperty() {
        return glimpse;
    }

    /** The forecast has the origin, the rows and the scenario of the present one, if there is one. */
    void show(Pick pick, Optional<ScenarioForecast> present) {
        Graph graph = Adoption.of(pick.graph(), drawing.graph());
        Table table = workspace.document().data().table().orElseThrow();
        List<SavedReading> readings =
                SavedReading.forModel(workspace.document().data().sources());
        CalibrationOptions chosen = options.getValue();
        Consumer<LastModel> foresee = model -> run(
                () -> forecastOf(model.model(), table, present), forecast -> glimpse.set(new Foreseen(pick, forecast)));
        workspace.previewProperty().set(Optional.of(graph));
        glimpse.set(Pending.COMPUTING);
        shelf.find(graph, chosen)
                .ifPresentOrElse(
                        foresee,
                        () -> run(() -> calibrate(Room.makeFor(graph), table, readings, chosen), model -> {
                            shelf.put(model, chosen);
                            foresee.accept(model);
                        }));
    }

    void clear() {
        worker.cancel();
        workspace.previewProperty().set(Optional.empty());
        glimpse.set(Pending.NOTHING_POINTED_AT);
    }

    private <T> void run(Callable<T> work, Consumer<T> onResult) {
        worker.run("Trying a suggestion", work, onResult, reason -> glimpse.set(new Unforeseeable(reason)));
    }

    /** Cancelling the worker interrupts it. */
    private static LastModel calibrate(
            Graph graph, Table table, List<SavedReading> readings, CalibrationOptions options) {
        return new LastModel(
                GraphEvaluation.run(graph, table, options, CalibrationListener.SILENT),
                Optional.of(Fingerprint.of(graph, table)),
                readings);
    }

    private static Forecast forecastOf(Model model, Table table, Optional<ScenarioForecast> present) {
        ScenarioRunner outset = present.map(ScenarioForecast::outset)
                .map(own -> new Horizon(OptionalInt.of(own.origin()), OptionalInt.of(0)).outset(model, own.table()))
                .orElseGet(() -> Horizon.AUTOMATIC.outset(
                        model, Records.of(model.graph(), table).oneLike("")));
        return outset.forecast(present.map(ScenarioForecast::scenario).orElse(Scenario.AS_IN_DATA));
    }
}
