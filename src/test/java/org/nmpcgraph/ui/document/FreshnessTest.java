package org.nmpcgraph.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class FreshnessTest {
    private final Workspace workspace = new Workspace();

    @BeforeEach
    void openACalibratedDocument() {
        workspace.open(Pond.calibrated());
    }

    @Test
    void movingAnnotatingAndRetitlingLeaveTheModelCurrent() {
        workspace.edit(
                "Move",
                graph -> graph.with(graph.get("Rain")
                                .withPosition(new Position(9, 9))
                                .withNote("wet"))
                        .withName("Lake"));

        assertThat(workspace.freshness()).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void flippingAnArrowOutdatesTheModelUntilItIsUndone() {
        workspace.edit("Flip", FreshnessTest::flipped);
        assertThat(workspace.freshness()).isEqualTo(Freshness.GRAPH_CHANGED);

        workspace.undo();
        assertThat(workspace.freshness()).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void undoKeepsAModelThatCameAfterTheStep() {
        workspace.open(Pond.uncalibrated().withGraph(flipped(Pond.GRAPH)));
        workspace.edit("Flip", graph -> Pond.GRAPH);
        workspace.setModel(Pond.MODEL);

        workspace.undo();

        assertThat(workspace.document().model()).contains(Pond.MODEL);
        assertThat(workspace.freshness()).isEqualTo(Freshness.GRAPH_CHANGED);
    }

    @Test
    void oneChangedValueOfTheHistoryOutdatesTheModel() {
        Table changed = Pond.HISTORY.slice(0, Pond.ROWS);
        changed.columns().get(0).values()[7] *= -1;

        workspace.change("Load", document -> document.withData(Pond.dataOf(changed)));

        assertThat(workspace.freshness()).isEqualTo(Freshness.DATA_CHANGED);
    }

    @Test
    void futureDriversAndUnusedColumnsDoNot() {
        Table longer = Pond.HISTORY.extendedBy(5);
        longer.columns().get(0).values()[Pond.ROWS + 2] = 3;
        List<Column> columns = new ArrayList<>(longer.columns());
        columns.add(0, new Column("Wind", "", new double[longer.rowCount()]));

        workspace.change("Load", document -> document.withData(Pond.dataOf(new Table(longer.time(), columns))));

        assertThat(workspace.freshness()).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void theFingerprintStaysWhatSavedGraphsHold() {
        Graph graph = new Graph(
                "", List.of(Parameter.of("a", "a"), Parameter.of("b", "b").withInput("a")));
        Table table = new Table(
                TimeAxis.ofNumbers("t", new double[] {1, 2}),
                List.of(new Column("a", "", new double[] {3, 4}), new Column("b", "", new double[] {5, 6})));

        assertThat(Fingerprint.of(graph, table)).isEqualTo("ecb4e3e7020ef08c");
    }

    private static Graph flipped(Graph graph) {
        return graph.with(((Coupling) graph.get("soak")).withVariant(Variant.PLUS_MINUS));
    }
}
