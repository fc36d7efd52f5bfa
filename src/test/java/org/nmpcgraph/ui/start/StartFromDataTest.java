package org.nmpcgraph.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.ui.ScriptedSearch;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.suggestions.GraphFinder;

class StartFromDataTest extends WindowTest {

    @BeforeEach
    void chooseTheFile() throws IOException {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder("day,Rain,Observer,Depth,Level\n");
        double level = 5;
        for (int day = 1; day <= 80; day++) {
            double rain = 10 * random.nextDouble();
            level += 0.4 * (rain - level);
            csv.append(day + "," + rain + ",shift " + (char) ('a' + day % 7) + ",2,"
                    + (level + 0.1 * random.nextGaussian()) + "\n");
        }
        files.willPick(Files.writeString(folder.resolve("pond.csv"), csv));
        answer("Start from data…");
        awaitText("What do you want to forecast?");
    }

    @Test
    void theRealSearchGivesALaidOutCalibratedGraph() {
        search.behaveLike(GraphFinder.IMPROVER);
        awaitText("Observer");
        awaitText("“Depth” is left out: it is constant.");

        answer("Level");
        answer("Draft a graph");

        await(() -> workspace.freshness() == Freshness.CURRENT);
        Document document = onFx(workspace::document);
        assertThat(document.graph().outputs()).map(Parameter::name).containsExactly("Level");
        assertThat(document.graph().parameters())
                .map(Parameter::name)
                .contains("Rain")
                .doesNotContain("Depth");
        assertThat(document.graph().components()).allMatch(component -> component.position() != null);
        assertThat(document.view()).isEqualTo(GraphView.SIMPLE);
        awaitText("does not prove a cause");
    }

    @Test
    void aDraftNeverOverwritesWhatIsDrawnMeanwhile() {
        search.awaitOrders();
        answer("Level");
        answer("Draft a graph");
        await(() -> search.runs().size() == 1);
        assertThat(search.runs().get(0).request().predicted()).containsExactly("Level");

        interact(() -> workspace.edit("Draw", blank -> Pond.GRAPH));

        assertThat(search.runs().get(0).decision()).isEqualTo(Decision.CANCEL);
        assertThat(onFx(workspace::graph)).isEqualTo(Pond.GRAPH);
    }

    @Test
    void aColumnIsBarredInTheQuestion() {
        search.awaitOrders();
        answer("Level");
        interact(() -> lookup((Node node) -> "Use of Rain".equals(node.getAccessibleText()))
                .<Steering.ColumnUse>queryComboBox()
                .setValue(Steering.ColumnUse.BARRED));
        answer("Draft a graph");
        await(() -> search.runs().size() == 1);
        assertThat(search.runs().get(0).request().graph().steering().columns())
                .isEqualTo(Map.of("Rain", Steering.ColumnUse.BARRED));
    }

    @Test
    void aStoppedDraftKeepsWhatItHas() {
        search.awaitOrders();
        answer("Draw it myself");
        choose("Suggestions");
        answer("Draft a graph…");
        answer("Level");
        answer("Draft a graph");
        Graph soFar = new Sketch()
                .driver("Rain")
                .follows("soak", "Rain")
                .measured("Level", "soak")
                .graph();
        await(() -> search.runs().size() == 1);
        search.runs().get(0).find(ScriptedSearch.change(Change.Kind.COLUMN, "Rain raises Level.", List.of(), soFar));
        awaitText("Rain raises Level.");

        answer("Stop");

        await(() -> workspace.freshness() == Freshness.CURRENT);
        assertThat(Meaning.of(onFx(workspace::graph))).isEqualTo(Meaning.of(soFar));
    }
}
