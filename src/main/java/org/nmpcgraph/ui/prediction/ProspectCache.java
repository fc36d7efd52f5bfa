package org.nmpcgraph.ui.prediction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Prospect;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/** Keeps what a moving slider does not change: the outset, which is slow to make, and the other scenarios' forecasts. */
final class ProspectCache {
    private record Basis(Model model, Table table, Horizon horizon) {}

    private record Entry(Basis basis, Prospect prospect) {}

    private @Nullable Entry last;

    synchronized Prospect of(Model model, Table table, Horizon horizon, Scenario chosen, List<Scenario> saved) {
        Basis basis = new Basis(model, table, horizon.reaching(saved, table.time()));
        Prospect prospect = last != null && last.basis().equals(basis)
                ? last.prospect().next(chosen, saved)
                : Prospect.of(basis.horizon().outset(model, table), chosen, saved);
        last = new Entry(basis, prospect);
        return prospect;
    }
}
