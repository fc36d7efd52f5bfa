package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

class SafeDefaultsTest {
    private static final int ROWS = 150;
    private static final int ORIGIN = 129;

    private static CalibratedModel calibrate(Graph graph, Table table) {
        return GraphEvaluation.run(
                graph, table.slice(0, ORIGIN + 1), CalibrationOptions.defaults(), CalibrationListener.SILENT);
    }

    @Test
    void aCountHasNoChanceOfGoingBelowZero() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] effort = record.column("Effort", row -> row > ORIGIN ? -3 : 3 + Math.sin(row / 4.0) * 2);
        record.column("Catches", row -> record.count(Math.max(0, 2 * effort[row])));
        CalibratedModel calibrated = calibrate(PlainGraphs.sum("Catches", "Effort"), record.table());

        Forecast forecast =
                Forecaster.from(calibrated.model(), record.table(), ORIGIN).forecast();

        assertThat(Risk.allOf(List.of(new Threshold("Catches", Side.BELOW, 0)), forecast)
                        .get(0)
                        .atLeastOnce())
                .isZero();
        assertThat(calibrated.assessment().reasons()).anyMatch(reason -> reason.contains("stays at or above zero"));
    }

    @Test
    void aDraftKeepsATightCauseAndLeavesOutACopyInOtherUnits() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] load = record.column("Load", record.wander(0.7));
        double[] stretch = record.column("Stretch", row -> 2 * load[row] + 0.02 * record.noise());
        record.column("Inches", row -> stretch[row] / 25.4);

        Improvement draft =
                Improver.draft(record.table(), List.of("Stretch"), CalibrationOptions.defaults(), SearchListener.QUIET);

        assertThat(Scenario.driversOf(draft.graph()))
                .extracting(Parameter::name)
                .containsExactly("Load");
        assertThat(draft.notes()).contains("“Inches” is left out: it is a copy of “Stretch”.");
    }

    @Test
    void aSavedModelHoldsNoMeasurement(@TempDir Path folder) throws IOException {
        Table table = KnownSystem.TANK.history(1, ROWS);
        ModelFile.write(folder.resolve("tank.model.json"), calibrate(KnownSystem.TANK.graph(), table));

        double[] numbers = Pattern.compile("-?\\d+\\.\\d+")
                .matcher(Files.readString(folder.resolve("tank.model.json")))
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();

        assertThat(numbers).hasSizeGreaterThan(100);
        assertThat(table.columns().stream().flatMapToDouble(column -> Arrays.stream(column.values())))
                .noneMatch(value -> Arrays.stream(numbers).anyMatch(number -> Math.abs(number - value) < 1e-8));
    }
}
