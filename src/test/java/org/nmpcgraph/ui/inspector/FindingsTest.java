package org.nmpcgraph.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.ui.canvas.EditorTest;
import org.nmpcgraph.ui.document.Document;

class FindingsTest extends EditorTest {
    private static final Graph GRAPH = pond().modulator("mix", "Sun", "Rain")
            .at(160, 150)
            .measured("Growth", "mix")
            .at(320, 150)
            .graph();
    private static final CalibratedModel CALIBRATED = PondModel.calibrate(GRAPH);

    /** The findings are given, since it is the editor's part that is under test. */
    private void openJudged(ArrowFinding ofRainInMix) {
        Assessment assessment = new Assessment(
                CALIBRATED.assessment().verdict(),
                List.of(),
                List.of(
                        new LinkFinding("soak", List.of(ArrowFinding.of(Finding.CONTRADICTED))),
                        new LinkFinding("mix", List.of(ArrowFinding.of(Finding.SUPPORTED), ofRainInMix))));
        CalibratedModel judged =
                new CalibratedModel(CALIBRATED.model(), CALIBRATED.options(), CALIBRATED.summary(), assessment);
        act(() -> workspace.open(Document.of(GRAPH).withModel(Optional.of(new LastModel(judged, Optional.empty())))));
    }

    @Test
    void theInspectorShowsTheShapeAndFlipsAContradictedLink() {
        openJudged(ArrowFinding.of(Finding.FLAT));
        user.click("soak");
        awaitText("Levels off at high values.");
        awaitText("Contradicted");
        inOneStep(() -> user.clickOn("Flip"));
        assertThat(formulaOf("Level")).isEqualTo("synchronous+-(Rain)");
        awaitText("Calibrate again");
    }

    @Test
    void findingsOutliveAMoveAndAClickOnAFlatOneRemovesItsLink() {
        openJudged(ArrowFinding.of(Finding.FLAT));
        user.drag(user.centreOf("Growth"), new Position(360, 220));
        user.click("mix");
        awaitText("Sun matters more when Rain is high.");
        inOneStep(() -> user.click(new Diagram(graph()).badgePositionOf(new Link("Rain", "mix", 1))));
        assertThat(formulaOf("Growth")).isEqualTo("synchronous++(Sun)");
    }

    @Test
    void aLinkWithTooLittleDataIsExplainedAndAClickLeavesIt() {
        openJudged(
                new ArrowFinding(Finding.FLAT, ArrowFinding.Basis.TOO_LITTLE_DATA, "It could hide.", Optional.empty()));
        user.click("mix");
        awaitText("It could hide.");

        assertThat(onFx(FindingsTest::textOnScreen)).contains("Too little data").doesNotContain("Remove");
        user.click(new Diagram(graph()).badgePositionOf(new Link("Rain", "mix", 1)));
        assertThat(graph()).isEqualTo(GRAPH);
    }

    private static final class PondModel {
        static CalibratedModel calibrate(Graph graph) {
            Random random = new Random(1);
            double[] rain = random.doubles(80, 0, 10).toArray();
            double[] sun = random.doubles(80, 0, 10).toArray();
            Table table = new Table(
                    TimeAxis.ofNumbers(
                            "t", IntStream.range(0, 80).asDoubleStream().toArray()),
                    List.of(
                            new Column("Rain", "", rain),
                            new Column("Sun", "", sun),
                            new Column(
                                    "Level",
                                    "",
                                    Arrays.stream(rain)
                                            .map(value -> 1 - Math.exp(-value / 3))
                                            .toArray()),
                            new Column(
                                    "Growth",
                                    "",
                                    IntStream.range(0, 80)
                                            .mapToDouble(row -> rain[row] * sun[row])
                                            .toArray())));
            return GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), CalibrationListener.SILENT);
        }
    }
}
