package org.nmpcgraph.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.WaveDrivers;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class LinkPatternsTest {
    private static final Graph POND = new Sketch()
            .driver("Rain")
            .at(0, 0)
            .follows("soak", "Rain")
            .at(160, 0)
            .measured("Level", "soak")
            .at(320, 0)
            .graph();
    private static final Delay TWO_ROWS = new Delay.Given(2);

    private static Graph reread(Graph graph) {
        return GraphJson.read(JsonReader.parse(JsonWriter.write(GraphJson.write(graph)), "graph"));
    }

    private static int versionOf(Graph graph) {
        return GraphJson.write(graph).get("version").asInt();
    }

    @Test
    void stagesTakeOverTheDelayAndGiveItBack() {
        Graph delayed = LinkPatterns.delayed(POND, "soak", TWO_ROWS);
        Graph gradual = LinkPatterns.withStages(delayed, "soak", 2);

        assertThat(WellFormedness.check(gradual)).isEmpty();
        assertThat(gradual.parameters())
                .extracting(Parameter::name)
                .containsExactly("Rain", "Level", "Recent Rain", "Recent Rain 2");
        assertThat(LinkPatterns.first(gradual, "soak").delay()).isEqualTo(TWO_ROWS);
        assertThat(Sentences.of(gradual, "soak"))
                .isEqualTo("The higher Rain, the higher Level, gradually in 2 stages and after 2 rows.");
        assertThat(Sentences.of(gradual, "Level")).endsWith("predicts it from Rain.");
        assertThat(LinkPatterns.withStages(gradual, "soak", 0)).isEqualTo(delayed);
    }

    @Test
    void anySequenceOfSwitchesKeepsTheGraphSoundAndCanBeTakenBack() {
        Random random = new Random(1);
        for (Graph start : List.of(POND, Sketch.soil(), Sketch.stores(2))) {
            for (Coupling link : start.couplings()) {
                Graph graph = start;
                for (int step = 0; step < 20; step++) {
                    LinkTrait trait = LinkTrait.values()[random.nextInt(LinkTrait.values().length)];
                    if (trait.obstacle(graph, link.id()).isEmpty()) {
                        boolean held = trait.holds(graph, link.id());
                        graph = trait.switched(graph, link.id());
                        assertThat(trait.holds(graph, link.id())).isNotEqualTo(held);
                        assertThat(WellFormedness.check(graph)).isEmpty();
                        assertThat(reread(graph)).isEqualTo(graph);
                    }
                }
                for (LinkTrait trait : LinkTrait.values()) {
                    graph = trait.holds(graph, link.id()) ? trait.switched(graph, link.id()) : graph;
                }
                assertThat(graph).isEqualTo(start);
            }
        }
    }

    @Test
    void aDelayNeedsADriver() {
        Graph graph = LinkPatterns.delayed(Sketch.stores(1), "out1", TWO_ROWS);
        assertThat(WellFormedness.check(graph)).extracting(Problem::code).containsExactly("misplaced-delay");
    }

    @Test
    void aSecondCauseLeavesADelayOnItsDriver() {
        for (Coupling.Kind kind : List.of(Coupling.Kind.SYNCHRONOUS, Coupling.Kind.INTEGRATIVE)) {
            Graph graph = POND.with(((Coupling) POND.get("soak")).withKind(kind).withDelay(TWO_ROWS))
                    .with(Parameter.of("Sun", "Sun"));
            Graph joined = new Connector(graph).connect("Sun", "soak", Sign.MINUS);
            assertThat(WellFormedness.check(joined)).isEmpty();
            assertThat(joined.couplings())
                    .filteredOn(Coupling::isDelayed)
                    .extracting(Coupling::input)
                    .containsExactly("Rain");
        }
    }

    @Test
    void removingAGradualInfluenceTakesItsStagesAlong() {
        Graph gradual = LinkPatterns.withStages(POND, "soak", 2);
        assertThat(Ids.of(Removal.influence(
                                gradual, Link.into(gradual.get("soak")).get(0))
                        .components()))
                .containsExactly("Rain", "Level");
    }

    @Test
    void onlyWhatIsNewRaisesTheFilesVersion() {
        assertThat(versionOf(LinkPatterns.valley(POND, "soak"))).isEqualTo(1);
        assertThat(Stream.of(
                        LinkPatterns.gradual(POND, "soak"),
                        LinkPatterns.delayed(POND, "soak", Delay.LEARNED),
                        WaveDrivers.withSeason(POND, "Level")))
                .allMatch(graph -> versionOf(graph) == 2 && reread(graph).equals(graph));
    }

    @Test
    void calendarColumnsGoOnIntoAppendedRows() {
        long thursday = 0;
        TimeAxis week = TimeAxis.ofCalendar("date", new long[] {thursday, 86_400_000}, false)
                .extendedBy(5);
        Function<DerivedColumn, double[]> valuesOf =
                column -> Bindings.of(WaveDrivers.with(POND, column, "Level"), new Table(week, List.of()))
                        .table()
                        .column(column.name())
                        .orElseThrow()
                        .values();

        assertThat(valuesOf.apply(WaveDrivers.column(DerivedColumn.Kind.WEEKDAY, 0)))
                .containsExactly(4, 5, 6, 7, 1, 2, 3);
        assertThat(valuesOf.apply(WaveDrivers.column(DerivedColumn.Kind.WEEKEND, 0)))
                .containsExactly(0, 0, 1, 1, 0, 0, 0);
        assertThat(valuesOf.apply(WaveDrivers.column(DerivedColumn.Kind.SINGLE_WEEKDAY, 1)))
                .containsExactly(0, 0, 0, 0, 1, 0, 0);
        assertThat(valuesOf.apply(WaveDrivers.column(DerivedColumn.Kind.DAILY_WAVE, 12)))
                .containsOnly(-1);
        assertThat(valuesOf.apply(WaveDrivers.column(DerivedColumn.Kind.YEARLY_WAVE, 15))[6])
                .isCloseTo(Math.cos(2 * Math.PI * 9 / 365), within(1e-9));
    }

    @Test
    void aCopyKeepsTraitsAndCalendarColumns() {
        Graph graph = WaveDrivers.withSeason(LinkPatterns.delayed(POND, "soak", TWO_ROWS), "Level");
        Graph pasted = Copying.paste(
                new Graph("", List.of()),
                Copying.excerpt(graph, Set.copyOf(Ids.of(graph.components()))),
                Position.ORIGIN);
        assertThat(Meaning.of(pasted)).isEqualTo(Meaning.of(graph));
    }
}
