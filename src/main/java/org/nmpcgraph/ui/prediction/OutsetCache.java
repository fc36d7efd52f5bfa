package org.nmpcgraph.ui.prediction;

import org.jspecify.annotations.Nullable;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Outset;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/** Keeps the last outset, whose making is the slow part of a forecast, while a scenario changes. */
final class OutsetCache {
    private record Entry(Model model, Table table, Horizon horizon, Outset outset) {}

    private @Nullable Entry last;

    synchronized Outset of(Model model, Table table, Horizon horizon) {
        if (last == null
                || !last.model().equals(model)
                || !last.table().equals(table)
                || !last.horizon().equals(horizon)) {
            last = new Entry(model, table, horizon, horizon.outset(model, table));
        }
        return last.outset();
    }
}
