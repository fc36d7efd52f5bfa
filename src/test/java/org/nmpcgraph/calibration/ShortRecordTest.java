package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

/** A few rows leave the slopes in doubt, and the band has to show where that matters. */
class ShortRecordTest {
    private static final int ROWS = 14;

    @Test
    void theBandIsWiderWhereAForecastLeansOnSlopesThatAreInDoubt() {
        double[] widenings = LongStream.rangeClosed(1, 7)
                .mapToDouble(ShortRecordTest::wideningOf)
                .sorted()
                .toArray();

        assertThat(widenings[widenings.length / 2]).isGreaterThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {26, 27, 28, 33})
    void aWrongEntryIsNamedAndDoesNoHarmWhereverItLies(int wrongRow) {
        SimulatedRecord record = new SimulatedRecord(1, 40);
        double[] cause = record.column("A", record.wander(0.3));
        double[] missing = record.wander(0.5);
        record.column("Y", row -> row == wrongRow ? 25 : cause[row] + 0.2 * missing[row]);

        CalibratedModel calibrated = GraphEvaluation.run(
                PlainGraphs.sum("Y", "A"), record.table(), CalibrationOptions.defaults(), CalibrationListener.SILENT);

        assertThat(calibrated.summary().warnings())
                .anyMatch(warning -> warning.contains("1 value far") && warning.contains("at " + wrongRow));
        assertThat(calibrated.model().lead().function(PlainGraphs.linkFrom("A")).value(1, 0)
                        - calibrated
                                .model()
                                .lead()
                                .function(PlainGraphs.linkFrom("A"))
                                .value(-1, 0))
                .isCloseTo(2, within(0.3));
    }

    /** The drivers' effects cancel in both future rows, so the output stays in its range; the second has them far out. */
    private static double wideningOf(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS + 2);
        double[] first = record.column("A", row -> row < ROWS ? record.noise() : 5 * (row - ROWS));
        double[] second = record.column("B", row -> row < ROWS ? record.noise() : -5 * (row - ROWS));
        double[] missing = record.wander(0.3);
        record.column("Y", row -> first[row] + second[row] + 0.4 * missing[row]);
        Table table = record.table();
        Model model = GraphEvaluation.run(
                        PlainGraphs.sum("Y", "A", "B"),
                        table.slice(0, ROWS),
                        CalibrationOptions.defaults(),
                        CalibrationListener.SILENT)
                .model();

        Track track =
                Forecaster.from(model, table, ROWS - 1).forecast().track("Y").orElseThrow();

        return (track.high()[ROWS + 1] - track.low()[ROWS + 1]) / (track.high()[ROWS] - track.low()[ROWS]);
    }
}
