package org.nmpcgraph.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

class SamplesTest {
    private static final Path FOLDER = Path.of("sample-graphs");

    @Test
    void theBundledDataAreWhatTheCommandWrites() {
        assertThat(Sample.all())
                .extracting(sample -> workOf(sample).data().get(0).name())
                .containsExactlyInAnyOrderElementsOf(SampleData.texts().keySet());
        SampleData.texts()
                .forEach((file, text) -> assertThat(Sample.bytesOf(file))
                        .asString(UTF_8)
                        .as(file)
                        .isEqualTo(text));
    }

    @Test
    void theGalleryListsEveryGraphInTheFolder() {
        assertThat(Sample.all())
                .extracting(Sample::file)
                .containsExactlyInAnyOrder(FOLDER.toFile().list((folder, name) -> name.endsWith(".nmpc.json")));
    }

    @Test
    void togetherTheyShowTheWholeNotation() {
        List<Graph> graphs = Sample.all().stream().map(Sample::graph).toList();

        assertThat(graphs).flatMap(Graph::components).map(ComponentType::of).contains(ComponentType.values());
        assertThat(graphs).flatMap(Graph::parameters).anyMatch(parameter -> !parameter.measured());
        assertThat(graphs).flatMap(WellFormedness::check).map(Problem::code).containsExactly("loop-without-delay");
    }

    @ParameterizedTest
    @CsvSource({"soil-moisture, moisture, -1", "advertising, sales, -1", "taxi-fares, fare, -1", "bullwhip, orders, 1"})
    void aSimulatedSampleIsSupportedAndForecastsWhatItsFileWithholds(String name, String output, int signOfScenario) {
        Run run = Run.of(name);

        assertThat(run.calibrated().assessment().verdict()).isEqualTo(Verdict.SUPPORTED);
        for (Track track : run.measuredTracks()) {
            assertThat(run.errorOverLastValues(track))
                    .as(track.parameter().name())
                    .isLessThan(0.4);
            assertThat(run.shareInBand(track)).as(track.parameter().name()).isGreaterThan(0.7);
        }
        assertThat(signOfScenario * run.effectOfScenario(output)).isPositive();
    }

    @Test
    void theSpeedLimitsEffectIsFoundWithinItsRange() {
        SavedWork work = workOf(sample("speed-limit"));
        Table table = TableReader.read(work.data().get(0).file(), ReadOptions.AUTOMATIC)
                .table();

        Impact impact = EventStudy.run(
                work.graph(),
                table,
                work.questions().decisions().event().orElseThrow(),
                false,
                CalibrationOptions.defaults(),
                CalibrationListener.SILENT);

        assertThat(impact.effects().get(0).relative().holds(DecisionSimulator.EFFECT_OF_LIMIT))
                .isTrue();
        assertThat(impact.effects().get(0).isClear()).isTrue();
        assertThat(impact.jumping()).isEmpty();
    }

    @Test
    void theMarketingBudgetMovesFromTelevisionToSearch() {
        Run run = Run.of("marketing-budget");

        Allocation split = Allocator.split(
                run.work().questions().decisions().budget().orElseThrow(),
                RecordForecasts.of(
                        run.outset().model(), run.outset().table(), Horizon.AUTOMATIC, Scenario.AS_IN_DATA, List.of()));

        assertThat(split.isClear()).isTrue();
        assertThat(split.scales().get("tv")).isLessThan(0.9);
        assertThat(split.scales().get("search")).isGreaterThan(2);
    }

    @Test
    void okunsLawForeseesTheLayoffsOfTheRecession() {
        Run run = Run.of("us-unemployment");

        assertThat(run.errorOverLastValues(run.track("unemployment"))).isLessThan(0.6);
        assertThat(run.effectOfScenario("unemployment")).isNegative();
    }

    @Test
    void fallingConsumptionDragsTheEconomyDown() {
        Run run = Run.of("us-economy");

        assertThat(List.of("investment", "growth", "unemployment"))
                .allSatisfy(
                        id -> assertThat(run.errorOverLastValues(run.track(id))).isLessThan(1));
        assertThat(run.ahead(run.track("inflation").value())).hasSize(8).doesNotContain(Double.NaN);
        assertThat(run.effectOfScenario("investment")).isPositive();
    }

    private static Sample sample(String name) {
        return Sample.all().stream()
                .filter(sample -> sample.file().equals(name + ".nmpc.json"))
                .findFirst()
                .orElseThrow();
    }

    private static SavedWork workOf(Sample sample) {
        return SavedWork.read(sample.json(), FOLDER::resolve, warning -> fail(warning));
    }

    /** A sample calibrated as the window does it, and its forecast. */
    private record Run(SavedWork work, CalibratedModel calibrated, ScenarioRunner outset, Forecast forecast) {
        static Run of(String name) {
            SavedWork work = workOf(sample(name));
            Table table = TableReader.read(work.data().get(0).file(), ReadOptions.AUTOMATIC)
                    .table();
            CalibratedModel calibrated =
                    GraphEvaluation.run(work.graph(), table, CalibrationOptions.defaults(), CalibrationListener.SILENT);
            ScenarioRunner outset = Horizon.AUTOMATIC.outset(calibrated.model(), table);
            return new Run(work, calibrated, outset, outset.forecast(Scenario.AS_IN_DATA));
        }

        Track track(String id) {
            return forecast.track(id).orElseThrow();
        }

        List<Track> measuredTracks() {
            return forecast.tracks().stream()
                    .filter(track -> track.parameter().measured())
                    .toList();
        }

        /** The forecast's error as a share of the error made by repeating the last measurement. */
        double errorOverLastValues(Track track) {
            double[] outcome = outcomeOf(track);
            double[] lastValue = new double[outcome.length];
            Arrays.fill(lastValue, track.measured()[forecast.origin()]);
            return Errors.rootMeanSquare(Errors.between(outcome, ahead(track.value())))
                    / Errors.rootMeanSquare(Errors.between(outcome, lastValue));
        }

        double shareInBand(Track track) {
            double[] outcome = outcomeOf(track);
            double[] low = ahead(track.low());
            double[] high = ahead(track.high());
            return IntStream.range(0, outcome.length)
                    .map(row -> low[row] <= outcome[row] && outcome[row] <= high[row] ? 1 : 0)
                    .average()
                    .orElseThrow();
        }

        double effectOfScenario(String id) {
            Track changed = outset.forecast(work.scenarios().get(0)).track(id).orElseThrow();
            return Errors.mean(ahead(changed.value()))
                    - Errors.mean(ahead(track(id).value()));
        }

        double[] ahead(double[] values) {
            return Arrays.copyOfRange(values, forecast.origin() + 1, values.length);
        }

        private double[] outcomeOf(Track track) {
            return SampleData.BY_FILE
                    .get(work.data().get(0).name())
                    .outcomeOf(track.parameter().name());
        }
    }
}
