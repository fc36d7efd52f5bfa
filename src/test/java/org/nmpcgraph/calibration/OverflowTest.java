package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** A reservoir drains into a lake, and once it is full all that it cannot take spills into the lake too. */
class OverflowTest {
    private static final double[] TIMES = Equations.times(400, 1);
    private static final int ORIGIN = 299;
    private static final int SUBSTEPS = 40;
    private static final double FULL = 10;
    private static final double NOISE = 0.05;

    private static final Graph GRAPH = new Sketch()
            .add(Parameter.of("Inflow", "Inflow").withBetween(Between.HOLD))
            .follows("in", "Inflow")
            .follows("release", "Reservoir")
            .summator("net", "in", "-release")
            .buildsUp("fill", "net")
            .add(Parameter.of("Reservoir", "Reservoir")
                    .withInput("fill")
                    .withMeasured(false)
                    .withRange(new Range(0, FULL)))
            .modulator("transfer", "Reservoir", "Inflow")
            .follows("out", "Lake")
            .summator("balance", "transfer", "-out")
            .buildsUp("rise", "balance")
            .measured("Lake", "rise")
            .graph();

    private static Table truth(int history) {
        double[] inflow = Arrays.stream(TIMES)
                .map(Systems.wander(history))
                .map(score -> Math.exp(0.5 * score))
                .toArray();

        double[] lake = new double[TIMES.length];
        double upper = 5;
        double lower = 3;
        for (int row = 0; row < TIMES.length; row++) {

            lake[row] = lower;
            for (int step = 0; step < SUBSTEPS; step++) {
                double next = Math.min(FULL, upper + (inflow[row] - 0.13 * upper) / SUBSTEPS);
                lower += (inflow[row] - 0.25 * lower) / SUBSTEPS - (next - upper);
                upper = next;
            }
        }
        return new Table(
                TimeAxis.ofNumbers("day", TIMES),
                List.of(new Column("Inflow", "", inflow), new Column("Lake", "", lake)));
    }

    /** The reservoir starts half full, which is far from its rest. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void aFunctionTurnsSharplyWhereItsStockIsFull(int history) {
        SplittableRandom random = new SplittableRandom(1);
        Table truth = truth(history);
        double[] lake = truth.column("Lake").orElseThrow().values();
        double spread = Scale.of(lake).spread();
        Table table = Systems.changed(truth, "Lake", (row, value) -> value + NOISE * spread * random.nextGaussian());

        Model model = GraphEvaluation.run(
                        GRAPH, table.slice(0, ORIGIN + 1), CalibrationOptions.defaults(), CalibrationListener.SILENT)
                .model();

        double[] errors = Errors.between(
                lake,
                Forecaster.from(model, table, ORIGIN)
                        .forecast()
                        .track("Lake")
                        .orElseThrow()
                        .value());
        assertThat(Errors.rootMeanSquare(Arrays.copyOfRange(errors, ORIGIN + 1, errors.length)) / spread)
                .isLessThan(NOISE);
    }
}
