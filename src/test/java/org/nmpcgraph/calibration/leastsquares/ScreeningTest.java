package org.nmpcgraph.calibration.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.SimulatedRecord;

class ScreeningTest {
    @Test
    void eventsThatFollowADriverStayBeforeTheFitHasFoundItsEffect() {
        SimulatedRecord record = new SimulatedRecord(1, 300);
        double[] usual = record.wander(0.3);
        double[] slow = record.wander(0.9);
        double[] rain = record.column("Rain", row -> row % 50 == 10 ? 6 + row / 100.0 : usual[row]);
        double[] melt = record.column("Melt", record.wander(0.5));
        record.column(
                "Spill",
                row -> row == 135 ? 8 : melt[row] + Math.max(0, rain[row] - 4) + 0.03 * (slow[row] + record.noise()));
        Graph graph = PlainGraphs.sum("Spill", "Rain", "Melt");
        Equations blindToRain = new Equations(graph);
        blindToRain.curve(blindToRain.network().structure().links().get(0).id(), value -> 0);
        FitProblem problem = FitProblem.of(blindToRain.network(), BoundData.of(graph, record.table()), Clock.NUMBER);

        double[] kept = Screening.of(problem, problem.freeRun(blindToRain.constants(), 1))
                .measured()[0];

        assertThat(IntStream.range(0, kept.length).filter(row -> Double.isNaN(kept[row])))
                .containsExactly(135);
    }
}
