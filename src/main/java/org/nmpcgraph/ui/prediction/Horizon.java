package org.nmpcgraph.ui.prediction;

import java.util.OptionalInt;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Table;

/**
 * From when and how far to forecast. Whatever is left open is chosen so that there is a forecast to see.
 *
 * @param origin a row of the table; by default the last with a measurement
 * @param extraRows rows to add after the table's last; by default none, unless that would leave nothing to forecast
 */
record Horizon(OptionalInt origin, OptionalInt extraRows) {
    static final Horizon AUTOMATIC = new Horizon(OptionalInt.empty(), OptionalInt.empty());
    static final int MOST_EXTRA_ROWS = 100_000;

    Horizon from(OptionalInt row) {
        return new Horizon(row, extraRows);
    }

    Horizon adding(int rows) {
        return new Horizon(origin, OptionalInt.of(rows));
    }

    /** May be slow. */
    Forecast forecast(Model model, Table table) {
        int start = origin.orElseGet(() ->
                Math.max(0, Measurements.lastRow(model.graph(), BoundData.of(model.graph(), table))));
        boolean nothingAhead = start == table.rowCount() - 1 && table.rowCount() > 1;
        int extra = extraRows.orElse(nothingAhead ? Math.max(4, Math.min(table.rowCount() / 10, 1000)) : 0);
        return Forecaster.from(model, extra == 0 ? table : table.extendedBy(extra), start)
                .forecast();
    }
}
