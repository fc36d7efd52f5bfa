package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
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
