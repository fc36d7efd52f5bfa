package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.RandomGraphs;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** What must hold for any well-formed graph, even on data that have nothing to do with it. */
class CalibrationPropertiesTest {
    private static final int ROWS = 44;
    private static final int ORIGIN = 35;

    private static CalibratedModel calibrate(Graph graph, Table table, int threads) {
        return GraphEvaluation.run(
                graph,
                table.slice(0, ORIGIN + 1),
                CalibrationOptions.defaults().withThreads(threads),
                CalibrationListener.SILENT);
    }

    /** The outputs' forecasts, or the message with which the run was given up. */
    private static String outcome(Model model, Table table) {
        try {
            return ForecastCsv.text(Forecaster.from(model, table, ORIGIN).forecast());
        } catch (InputException diverged) {
            return diverged.getMessage();
        }
    }

    @Property(seed = "4", tries = 15, shrinking = ShrinkingMode.OFF)
    void endsInAFiniteMonotoneModelThatPredictsTheSameOnceSaved(@ForAll long seed) throws IOException {
        Graph graph = RandomGraphs.wellFormed(seed);
        Table table = RandomGraphs.table(graph, ROWS, seed);

        CalibratedModel calibrated = calibrate(graph, table, 2);

        assertThat(calibrated.summary().error()).isFinite();
        for (Member member : calibrated.model().members()) {
            for (MonotoneFunction function : member.functions().values()) {
                assertThat(Arrays.stream(function.coefficients())).allMatch(Double::isFinite);
                assertStrictlyMonotone(function);
            }
        }
        Path file = Files.createTempFile("random", ".model.json");
        try {
            ModelFile.write(file, calibrated);
            assertThat(outcome(ModelFile.read(file).model(), table)).isEqualTo(outcome(calibrated.model(), table));
        } finally {
            Files.delete(file);
        }
        assertThat(outcome(calibrated.model(), table)).doesNotContain(",,", "NaN", "Infinity");
    }

    private static void assertStrictlyMonotone(MonotoneFunction function) {
        for (int input = 0; input < function.axes().size(); input++) {
            Knots knots = function.axes().get(input).knots();
            Knots other =
                    function.axes().get(function.axes().size() - 1 - input).knots();
            double previous = Double.NEGATIVE_INFINITY;
            for (double share : new double[] {-1000, -1, 0, 0.3, 0.6, 1, 2, 1000}) {
                double along = knots.low() + share * (knots.high() - knots.low());
                double across = other.high() + 50 * (other.high() - other.low());
                double value = function.axes().get(input).direction().factor()
                        * (input == 0 ? function.value(along, across) : function.value(across, along));
                assertThat(value).isGreaterThan(previous);
                previous = value;
            }
        }
    }

    @Property(seed = "5", tries = 3, shrinking = ShrinkingMode.OFF)
    void theNumberOfThreadsChangesNothing(@ForAll long seed) {
        Graph graph = RandomGraphs.wellFormed(seed);
        Table table = RandomGraphs.table(graph, ROWS, seed);

        assertThat(ModelJson.write(calibrate(graph, table, 3))).isEqualTo(ModelJson.write(calibrate(graph, table, 1)));
    }

    @Property(seed = "6", tries = 5, shrinking = ShrinkingMode.OFF)
    void unitsAndOffsetsChangeNothing(@ForAll long seed) {
        Graph graph = RandomGraphs.wellFormed(seed);
        // An offset does matter to an output that is never negative, which may be taken in percent.
        Table table = RandomGraphs.table(graph, ROWS, seed);
        for (Parameter output : graph.outputs()) {
            table = Systems.changed(table, output.name(), (row, value) -> row == 3 ? -0.1 : value);
        }
        // A summator says that its terms share a unit, so with one in the graph all columns change alike.
        boolean sums = graph.components().stream().anyMatch(ComponentType.SUMMATOR::matches);
        Function<Parameter, Scale> unitOf = parameter ->
                sums ? new Scale(0, 1e9) : parameter.isDriver() ? new Scale(0, 1e-9) : new Scale(-4e10, 1e9);
        Graph convertedGraph = graph;
        Table converted = new Table(
                TimeAxis.ofNumbers(
                        "hours",
                        Arrays.stream(table.time().on(Clock.NUMBER))
                                .map(days -> 24 * days + 1000)
                                .toArray()),
                table.columns());
        for (Parameter parameter : graph.parameters()) {
            Scale unit = unitOf.apply(parameter);
            converted = Systems.changed(converted, parameter.name(), (row, value) -> unit.toUser(value));
            convertedGraph = convertedGraph.with(parameter.withRange(new Range(
                    unit.toUser(parameter.range().min()),
                    unit.toUser(parameter.range().max()))));
        }

        Forecast original = Forecaster.from(calibrate(graph, table, 2).model(), table, ORIGIN)
                .forecast();
        Forecast other = Forecaster.from(calibrate(convertedGraph, converted, 2).model(), converted, ORIGIN)
                .forecast();

        for (Parameter output : graph.outputs()) {
            double[] expected = original.track(output.id()).orElseThrow().high();
            double[] found = other.track(output.id()).orElseThrow().high();
            for (int row = ORIGIN + 1; row < ROWS; row++) {
                assertThat(unitOf.apply(output).toStandard(found[row]))
                        .as("%s", graph)
                        .isCloseTo(expected[row], within(1e-6));
            }
        }
    }
}
