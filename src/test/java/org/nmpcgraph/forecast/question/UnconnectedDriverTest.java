package org.nmpcgraph.forecast.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.backtest.Recalibrations;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.SimulatedRecord;

class UnconnectedDriverTest {
    @Test
    void aGoalTakesOnlyADriverThatLeadsToItsParameter() {
        Graph graph = new Sketch()
                .driver("Rain")
                .follows("soak", "Rain")
                .measured("Level", "soak")
                .driver("Sun")
                .follows("warm", "Sun")
                .measured("Heat", "warm")
                .graph();
        SimulatedRecord random = new SimulatedRecord(1, 20);
        double[] rain = random.column("Rain", random.wander(0));
        double[] sun = random.column("Sun", random.wander(0));
        random.column("Level", row -> rain[row] + 0.1 * random.noise());
        random.column("Heat", row -> sun[row] + 0.1 * random.noise());
        Model model = new Recalibrations(CalibrationOptions.defaults(), CalibrationListener.SILENT, 1)
                .on(graph, random.table())
                .model();
        ScenarioRunner outset = Horizon.AUTOMATIC.outset(model, random.table());

        assertThat(outset.driversReaching("Level")).extracting(Parameter::id).containsExactly("Rain");
        assertThatThrownBy(() -> GoalAnswer.of(
                        new Goal("Level", 1, "21", "Sun", Goal.Means.SHIFTING), outset, Scenario.AS_IN_DATA))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No link leads from Sun to Level");
    }
}
