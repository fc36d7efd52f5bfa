package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * Files as the released format versions wrote them, which every later release must open whole. Never edit or regenerate them: a new
 * format version adds a folder of its own.
 */
class ReleasedFormatsTest {
    private static Path fixture(String name) throws URISyntaxException {
        return Path.of(ReleasedFormatsTest.class.getResource("version-" + name).toURI());
    }

    private static Table table(String name) throws URISyntaxException {
        return TableReader.read(fixture(name), ReadOptions.AUTOMATIC).table();
    }

    @Test
    void aGraphOfVersionOneOpensWhole() throws URISyntaxException {
        Path file = fixture("1/workshop.nmpc.json");
        List<String> warnings = new ArrayList<>();

        SavedWork work = SavedWork.read(JsonReader.read(file), file::resolveSibling, warnings::add);

        assertThat(warnings).isEmpty();
        Graph graph = work.graph();
        assertThat(graph.components().stream().map(ComponentType::of))
                .hasSize(9)
                .contains(ComponentType.values());
        assertThat(graph.get("orders"))
                .isEqualTo(new Parameter(
                        "orders",
                        "Orders",
                        true,
                        null,
                        null,
                        "a month",
                        new Range(0, Double.POSITIVE_INFINITY),
                        null,
                        Between.PRECEDING,
                        PatternChoices.AUTOMATIC,
                        new Position(100, 100),
                        "Simulated data."));
        assertThat(((Parameter) graph.get("staff")).columnName()).isEqualTo("Staff");
        assertThat(((Coupling) graph.get("piling")).variant()).isEqualTo(Variant.MINUS_PLUS);
        assertThat(((Operator) graph.get("slack")).inputs()).startsWith(new Operator.Input("intake", Sign.MINUS));
        assertThat(graph.derivedColumns())
                .containsExactly(new DerivedColumn("Earlier orders", DerivedColumn.Kind.LAG, "Orders", 2));
        JsonNode saved = work.toJson(file);
        assertThat(saved.at("/data/0/path").asText()).isEqualTo("workshop.csv");
        assertThat(saved.at("/data/0/options/decimal").asText()).isEqualTo("point");
        assertThat(saved.at("/scenarios/0/drivers/0/scale").asDouble()).isEqualTo(1.2);
        assertThat(saved.at("/variants/0/name").asText()).isEqualTo("First thought");
    }

    @Test
    void aModelOfVersionOneOpensWholeAndForecastsAsItDid() throws URISyntaxException {
        CalibratedModel calibrated = ModelFile.read(fixture("1/workshop.model.json"));

        assertThat(calibrated.model().graph()).isEqualTo(GraphFile.read(fixture("1/workshop.nmpc.json")));
        assertThat(calibrated.assessment().links()).hasSize(4);
        assertThat(calibrated.summary().records()).isEqualTo(66);
        assertSame(Forecaster.of(calibrated.model(), table("1/workshop.csv")).forecast(), "1/workshop-forecast.csv");
    }

    /** The first has a latent stock and a modulator, and the second two outputs in a loop without delay. */
    @ParameterizedTest
    @ValueSource(strings = {"1/advertising", "1/taxi-fares", "2/advertising", "2/taxi-fares"})
    void aSamplesModelForecastsAsItDidFromAnyOriginAndAfterItIsSavedAgain(String sample, @TempDir Path folder)
            throws URISyntaxException {
        CalibratedModel released = ModelFile.read(fixture(sample + ".model.json"));
        ModelFile.write(folder.resolve("again.model.json"), released);
        CalibratedModel again = ModelFile.read(folder.resolve("again.model.json"));
        Table data = table(sample + "-simulated.csv");

        assertThat(released.model().graph()).isEqualTo(GraphFile.read(fixture(sample + ".nmpc.json")));
        assertThat(again.assessment()).isEqualTo(released.assessment());
        for (Model model : List.of(released.model(), again.model())) {
            assertSame(Forecaster.of(model, data).forecast(), sample + "-forecast.csv");
            // So soon after a record begins, the forecast still depends on the state that it is taken to begin in.
            assertSame(Forecaster.from(model, data.slice(0, 16), 5).forecast(), sample + "-early-forecast.csv");
            assertSame(Forecaster.from(model, data.slice(100, 116), 5).forecast(), sample + "-other-forecast.csv");
        }
    }

    /** The contract lets a migrated forecast move by 2% of its span, and its band be made anew. */
    private static void assertSame(Forecast forecast, String releasedFile) throws URISyntaxException {
        Table released = table(releasedFile);
        assertThat(released.columns()).hasSize(3 * forecast.tracks().size());
        for (Track track : forecast.tracks()) {
            double[] then =
                    released.column(track.parameter().name()).orElseThrow().values();
            DoubleSummaryStatistics span = Arrays.stream(then).summaryStatistics();
            int first = forecast.origin() + 1;
            assertThat(Arrays.copyOfRange(track.value(), first, track.value().length))
                    .as("%s in %s", track.parameter().name(), releasedFile)
                    .containsExactly(then, within(0.02 * (span.getMax() - span.getMin())));
            assertThat(track.value()[first]).isStrictlyBetween(track.low()[first], track.high()[first]);
        }
    }
}
