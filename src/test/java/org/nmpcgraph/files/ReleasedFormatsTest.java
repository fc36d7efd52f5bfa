package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * Files as format version 1 wrote them, which every later release must open whole. Never edit or regenerate them: a new
 * format version adds a folder of its own.
 */
class ReleasedFormatsTest {
    private static Path fixture(String name) throws URISyntaxException {
        return Path.of(
                ReleasedFormatsTest.class.getResource("version-1/" + name).toURI());
    }

    private static Table table(String name) throws URISyntaxException {
        return TableReader.read(fixture(name), ReadOptions.AUTOMATIC).table();
    }

    @Test
    void aGraphOfVersionOneOpensWhole() throws URISyntaxException {
        Path file = fixture("workshop.nmpc.json");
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
                        Between.PRECEDING,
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
        CalibratedModel calibrated = ModelFile.read(fixture("workshop.model.json"));

        assertThat(calibrated.model().graph()).isEqualTo(GraphFile.read(fixture("workshop.nmpc.json")));
        assertThat(calibrated.assessment().links()).hasSize(4);
        assertThat(calibrated.summary().records()).isEqualTo(66);
        assertSame(Forecaster.of(calibrated.model(), table("workshop.csv")).forecast(), "workshop-forecast.csv", 1e-4);
    }

    /** The first has a latent stock and a modulator, and the second two outputs in a loop without delay. */
    @ParameterizedTest
    @ValueSource(strings = {"advertising", "taxi-fares"})
    void aSamplesModelForecastsAsItDidFromAnyOriginAndAfterItIsSavedAgain(String sample, @TempDir Path folder)
            throws URISyntaxException {
        CalibratedModel released = ModelFile.read(fixture(sample + ".model.json"));
        ModelFile.write(folder.resolve("again.model.json"), released);
        CalibratedModel again = ModelFile.read(folder.resolve("again.model.json"));
        Table data = table(sample + "-simulated.csv");

        assertThat(released.model().graph()).isEqualTo(GraphFile.read(fixture(sample + ".nmpc.json")));
        assertThat(again.assessment()).isEqualTo(released.assessment());
        for (Model model : List.of(released.model(), again.model())) {
            assertSame(Forecaster.of(model, data).forecast(), sample + "-forecast.csv", 1e-6);
            // So soon after a record begins, the forecast still depends on the state that it is taken to begin in.
            assertSame(Forecaster.from(model, data.slice(0, 16), 5).forecast(), sample + "-early-forecast.csv", 1e-6);
            assertSame(
                    Forecaster.from(model, data.slice(100, 116), 5).forecast(), sample + "-other-forecast.csv", 1e-6);
        }
    }

    private static void assertSame(Forecast forecast, String releasedFile, double tolerance) throws URISyntaxException {
        Table released = table(releasedFile);
        assertThat(released.columns()).hasSize(3 * forecast.tracks().size());
        for (Track track : forecast.tracks()) {
            String name = track.parameter().name();
            Map.of(name, track.value(), name + "_low", track.low(), name + "_high", track.high())
                    .forEach((column, values) -> assertThat(
                                    Arrays.copyOfRange(values, forecast.origin() + 1, values.length))
                            .as("%s in %s", column, releasedFile)
                            .containsExactly(
                                    released.column(column).orElseThrow().values(), within(tolerance)));
        }
    }
}
