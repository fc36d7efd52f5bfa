package org.nmpcgraph.files.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** A forecast as comma CSV: the time, then each parameter with the two ends of its band, for the rows after the origin. */
public final class ForecastCsv {
    private ForecastCsv() {}

    public static String text(Forecast forecast) {
        return TableCsv.text(table(forecast, List.of()));
    }

    /** Each risk adds a last column: the probability of being beyond its threshold. */
    public static Table table(Forecast forecast, List<Risk> risks) {
        List<Column> columns = new ArrayList<>();
        for (Track track : forecast.tracks()) {
            String name = track.parameter().name();
            columns.add(new Column(name, "", track.value()));
            columns.add(new Column(name + "_low", "", track.low()));
            columns.add(new Column(name + "_high", "", track.high()));
        }
        for (Risk risk : risks) {
            double[] rounded = Arrays.stream(risk.probability())
                    .map(share -> Math.rint(1e6 * share) / 1e6)
                    .toArray();
            columns.add(new Column(
                    risk.parameter().name() + "_" + risk.threshold().side().word(), "", rounded));
        }
        Table table = new Table(forecast.time(), columns);
        return table.slice(forecast.origin() + 1, table.rowCount());
    }
}
