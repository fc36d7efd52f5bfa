package org.nmpcgraph.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

class SteeringTest {
    private static final String OUTPUT = "Yield";
    private static final String TOTAL = "Total";

    /** Dose and Water raise Yield, which Total contains. */
    private static Table harvest() {
        SimulatedRecord record = new SimulatedRecord(1, 160);
        double[] dose = record.column("Dose", record.wander(0.6));
        double[] water = record.column("Water", record.wander(0.6));
        double[] slow = record.wander(0.9);
        double[] crop = record.column(OUTPUT, row -> dose[row] + water[row] + 0.3 * slow[row] + 0.2 * record.noise());
        record.column(TOTAL, row -> crop[row] + 0.1 * record.noise());
        return record.table();
    }

    private static Improvement improved(Graph graph, Table table) {
        return Improver.improve(graph, table, CalibrationOptions.defaults(), SearchListener.QUIET);
    }

    private static Graph draftWith(Steering.ColumnUse useOfTotal) {
        return ColumnUses.stated(FirstDraft.of(harvest(), List.of(OUTPUT)), harvest(), Map.of("total", useOfTotal));
    }

    @Test
    void aTwinIsAskedAboutAndOnceRefusedGivesWayToTheTrueCause() {
        Graph guess = PlainGraphs.sum(OUTPUT, "Dose");
        Change twin = improved(guess, harvest()).changes().stream()
                .filter(change -> change.sentence().contains(TOTAL))
                .findFirst()
                .orElseThrow();
        assertThat(twin.questions()).containsExactly(new Twin(TOTAL, OUTPUT));
        assertThat(Planted.driversOf(improved(guess.steered(steering -> steering.with(twin.refusal())), harvest())
                        .graph()))
                .containsExactlyInAnyOrder("Dose", "Water");
    }

    @Test
    void aTwinWhoseFutureIsUnknownIsNoCause() {
        assertThat(Planted.driversOf(improved(draftWith(Steering.ColumnUse.UNKNOWN), harvest())
                        .graph()))
                .containsExactlyInAnyOrder("Dose", "Water");
    }

    @Test
    void aColumnThatLeadsHelpsThoughItsFutureIsUnknown() {
        SimulatedRecord record = new SimulatedRecord(1, 200);
        double[] orders = record.column("Orders", record.wander(0.3));
        record.column(OUTPUT, row -> orders[Math.max(0, row - 15)] + 0.1 * record.noise());
        Improvement draft = improved(
                FirstDraft.of(record.table(), List.of(OUTPUT))
                        .steered(steering -> steering.with("Orders", Steering.ColumnUse.UNKNOWN)),
                record.table());
        assertThat(Planted.driversOf(draft.graph())).containsExactly("Orders");
        assertThat(draft.errorAfter()).as("beyond its lead it tells nothing").isGreaterThan(0.5);
    }

    @Test
    void aBarredColumnIsLeftOutAndEachCauseIsAChangeThatStandsAlone() {
        Improvement draft = improved(draftWith(Steering.ColumnUse.BARRED), harvest());
        assertThat(draft.notes()).contains("“Total” is left out: you have barred it.");
        assertThat(Planted.driversOf(draft.changes().get(0).graph())).hasSize(1);
        assertThat(Planted.driversOf(draft.changes().get(1).alone().get(0).orElseThrow()))
                .hasSize(1)
                .isNotEqualTo(Planted.driversOf(draft.changes().get(0).graph()));
        assertThatThrownBy(() -> ColumnUses.stated(draft.graph(), harvest(), Map.of("Totl", Steering.ColumnUse.BARRED)))
                .hasMessageContainingAll("“Totl”", "“Total”");
    }

    @Test
    void whatIsLockedOrHasAFormulaStays() {
        Graph wrong = PlainGraphs.sum(OUTPUT, "-Dose", "Other 1");
        Coupling needless = ((Coupling) wrong.get(PlainGraphs.linkFrom("Other 1"))).withLaw(Law.of("k * x"));
        Graph guess = wrong.with(needless).steered(steering -> steering.withLock(PlainGraphs.linkFrom("Dose"), true));
        assertThat(improved(guess, Planted.CAUSE.table(3, 120, 1)).graph().components())
                .contains(needless, guess.get(PlainGraphs.linkFrom("Dose")));
    }

    @Test
    void allOfItIsSavedWithTheGraphAndALockGoesWithItsComponent() {
        String link = PlainGraphs.linkFrom("Dose");
        Graph graph = PlainGraphs.sum(OUTPUT, "Dose")
                .steered(steering -> steering.withLock(link, true)
                        .with(TOTAL, Steering.ColumnUse.UNKNOWN)
                        .with(new Steering.Refusal("flip", List.of("Dose", OUTPUT), "No.")));
        assertThat(GraphJson.read(JsonReader.parse(JsonWriter.write(GraphJson.write(graph)), "graph")))
                .isEqualTo(graph);
        assertThat(Removal.components(graph, Set.of(link)).steering().locked()).isEmpty();
    }
}
