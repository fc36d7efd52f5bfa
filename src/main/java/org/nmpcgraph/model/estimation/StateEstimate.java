package org.nmpcgraph.model.estimation;

import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;

/** Where a fit stands at a row, by the measurements up to it. Neither part is ever written to. */
public record StateEstimate(int row, double[] state, Disturbances disturbances) {
    /** Sees each row of a run, and says whether to go on. */
    @FunctionalInterface
    public interface Watcher {
        boolean sees(Simulator.Outcome outcome, Disturbances disturbances);
    }

    /** Runs on with no more measurements, while the disturbances fade. A run that diverges at once is seen too. */
    public void runOn(Simulator simulator, List<MonotoneFunction> functions, Watcher watcher) {
        Timeline timeline = simulator.timeline();
        int end = timeline.endOfRecord(row);
        Disturbances fading = disturbances.copy();
        simulator.disturb(fading.byPort());
        Simulator.Outcome outcome = simulator.start(functions, row, state);
        boolean going = outcome != Simulator.Outcome.DIVERGED || watcher.sees(outcome, fading);
        while (going && outcome != Simulator.Outcome.DIVERGED && simulator.row() + 1 < end) {
            fading.fade(timeline.span(simulator.row() + 1));
            simulator.disturb(fading.byPort());
            outcome = simulator.advance();
            going = watcher.sees(outcome, fading);
        }
    }
}
