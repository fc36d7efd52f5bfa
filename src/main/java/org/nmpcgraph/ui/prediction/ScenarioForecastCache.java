package org.nmpcgraph.ui.prediction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/** Keeps what a moving slider does not change: the outset, which is slow to make, and the other scenarios' forecasts. */
final class ScenarioForecastCache {
    private record Basis(Model model, Table table, Horizon horizon) {}

    private record Entry(Basis basis, ScenarioForecast prospect) {}

    private @Nullable Entry last;

    /** A rough one is quicker where drivers are unknown, and is not kept. */
    synchronized ScenarioForecast of(
            Model model, Table table, Horizon horizon, Scenario chosen, List<Scenario> saved, boolean rough) {
        Basis basis = new Basis(model, table, horizon);
        if (last == null || !last.basis().equals(basis)) {
            last = new Entry(basis, ScenarioForecast.of(horizon.outset(model, table), chosen, saved));
        } else if (rough) {
            return last.prospect().sketch(chosen, saved);
        } else {
            last = new Entry(basis, last.prospect().next(chosen, saved));
        }
        return last.prospect();
    }
}
