package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

/** A fit with many minima must still not hang on its seed. */
class SeedsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aShortRecordOfALoopThroughAnIdentity(long history) {
        SimulatedRecord record = new SimulatedRecord(history, 24);
        double[] spending = record.column("Spending", record.walk(0.1));
        double[] mood = record.wander(0.7);
        double[] hopes = record.wander(0.7);
        double[] savings = new double[spending.length];
        double[] income = record.column("Income", row -> 0);
        double[] bought = record.column("Bought", row -> 0);
        double[] invested = record.column("Invested", row -> 0);
        for (int row = 0; row < income.length; row++) {
            double capital = row == 0 ? 0 : savings[row - 1];
            income[row] = (spending[row] + mood[row] + hopes[row] - 0.3 * capital) / (1 - 0.5 - 0.2);
            bought[row] = 0.5 * income[row] + mood[row];
            invested[row] = 0.2 * income[row] + hopes[row] - 0.3 * capital;
            savings[row] = capital + invested[row];
        }
        record.column("Capital", savings);
        Graph graph = new Sketch()
                .driver("Spending")
                .follows("buying", "Income")
                .measured("Bought", "buying")
                .follows("prospects", "Income")
                .follows("glut", "Capital")
                .summator("investing", "prospects", "-glut")
                .measured("Invested", "investing")
                .summator("demand", "Bought", "Invested", "Spending")
                .measured("Income", "demand")
                .buildsUp("building", "Invested")
                .measured("Capital", "building")
                .graph();

        assertSeedsAgree(graph, record.table(), 17, "Income");
    }

    private static void assertSeedsAgree(Graph graph, Table table, int origin, String output) {
        DoubleSummaryStatistics errors = LongStream.rangeClosed(1, 3)
                .mapToObj(seed -> GraphEvaluation.run(
                                graph,
                                table.slice(0, origin + 1),
                                CalibrationOptions.defaults().withSeed(seed),
                                CalibrationListener.SILENT)
                        .model())
                .mapToDouble(model -> errorOf(model, table, origin, output))
                .summaryStatistics();

        assertThat(errors.getMax()).isLessThan(1.2 * errors.getMin());
    }

    private static double errorOf(Model model, Table table, int origin, String output) {
        Track track =
                Forecaster.from(model, table, origin).forecast().track(output).orElseThrow();
        double[] errors = Errors.between(track.measured(), track.value());
        return Errors.rootMeanSquare(Arrays.copyOfRange(errors, origin + 1, errors.length));
    }
}
