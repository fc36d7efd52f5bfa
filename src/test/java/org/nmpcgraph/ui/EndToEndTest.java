package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.cli.CliRun;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.samples.SoilSimulator;
import org.nmpcgraph.ui.calibration.CalibrationHold;
import org.nmpcgraph.ui.canvas.CanvasRobot;
import org.nmpcgraph.ui.document.Panel;

/** The main job, as a user does it. */
class EndToEndTest extends WindowTest {
    @Test
    void aGraphDrawnByMouseIsCalibratedForecastExportedAndReopenedToTheSameNumbers()
            throws IOException, TimeoutException {
        Path data = soilData(folder.resolve("soil.csv"), 240, 30);
        Path model = folder.resolve("soil.model.json");

        answer("New graph");
        new CanvasRobot(this).drawSoilGraph("Precipitation", "Sunshine", "Soil moisture");
        awaitText("Well formed");
        assertThat(workspace.graph().components()).anyMatch(ComponentType.MODULATOR::matches);
        loadThroughTheDataTab(data);

        clickOn("#step-3");
        try (CalibrationHold hold =
                onFx(() -> CalibrationHold.of(lookup("#calibration").query()))) {
            clickOn("#calibrate");
            await(() -> errorCurveReach() > 0);
            double first = onFx(this::errorCurveReach);
            hold.passOneReport();
            await(() -> errorCurveReach() > first);
            assertThat(workspace.document().model()).isEmpty();
        }
        Forecast forecast = awaitForecast();

        XYDataset errors = onFx(() -> plotOf("#error-chart").getDataset());
        assertThat(errors.getSeriesCount()).as("the total and the one output").isEqualTo(2);
        assertThat(errors.getYValue(0, errors.getItemCount(0) - 1)).isLessThan(errors.getYValue(0, 0));
        assertThat(errors.getYValue(0, errors.getItemCount(0) - 1))
                .isEqualTo(workspace
                        .document()
                        .model()
                        .orElseThrow()
                        .calibrated()
                        .summary()
                        .error());
        assertThat(workspace.panelProperty().get()).isEqualTo(Panel.PREDICTION);
        assertThat(forecast.rowsAhead()).isEqualTo(30);
        assertThat(workspace.graph().parameters())
                .filteredOn(parameter -> parameter.between() == Between.PRECEDING)
                .extracting(Parameter::name)
                .containsExactly("Precipitation");
        assertThat(errorAgainstTheTruth(forecast)).isLessThan(1);

        files.willPick(model);
        clickOn("#export").clickOn("Export model…");
        answer("Include the data that it was calibrated on");
        answer("Export…");
        awaitText("Exported soil.model.json");

        interact(stage::hide);
        newStage();
        launch();
        open(model);
        awaitText("Data: soil-history.csv");

        assertThat(ForecastCsv.text(awaitForecast()))
                .isEqualTo(ForecastCsv.text(forecast))
                .isEqualTo(CliRun.of("predict", model, data).out());
    }

    @Test
    void twoClicksLeadFromLaunchToAForecastOfTheSample() {
        clickOn(".sample-card");
        awaitText("Data: soil-moisture");
        clickOn("#calibrate");

        Forecast forecast = awaitForecast();

        assertThat(forecast.time().label(forecast.origin())).isEqualTo(SoilSimulator.LAST_READING.toString());
        assertThat(errorAgainstTheTruth(forecast)).isLessThan(0.5);
        assertThat(workspace.fitProperty().get()).containsOnlyKeys("moisture", "evaporation");
    }

    private void loadThroughTheDataTab(Path data) {
        files.willPick(data);
        clickOn("#step-2");
        clickOn(onFx(() -> from(lookup(".data-panel")).lookup("Load data…").queryButton()));
        awaitText("Data: " + data.getFileName());
    }

    /** How far in time the curve of the total error is drawn. Call it on the JavaFX thread. */
    private double errorCurveReach() {
        if (lookup("#error-chart").tryQuery().isEmpty()) {
            return 0;
        }
        XYDataset curves = plotOf("#error-chart").getDataset();
        return curves.getItemCount(0) == 0 ? 0 : curves.getXValue(0, curves.getItemCount(0) - 1);
    }

    /** In points of moisture; the probe's own noise is 0.45, and moisture varies by about 7. */
    private static double errorAgainstTheTruth(Forecast forecast) {
        Track moisture = forecast.tracks().stream()
                .filter(track -> track.parameter().measured())
                .findFirst()
                .orElseThrow();
        double[] errors = SoilSimulator.days().stream()
                .filter(day -> day.date().isAfter(SoilSimulator.LAST_READING))
                .limit(forecast.rowsAhead())
                .mapToDouble(day -> day.moisture()
                        - moisture.value()[
                                forecast.time().lastRowAtOrBefore(day.date().toString())])
                .toArray();
        return Errors.rootMeanSquare(errors);
    }
}
