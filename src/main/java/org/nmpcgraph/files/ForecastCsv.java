package org.nmpcgraph.files;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** A forecast as comma CSV: the time, then each parameter with the two ends of its band, for the rows after the origin. */
public final class ForecastCsv {
    private ForecastCsv() {}

    public static String text(Forecast forecast) {
        List<Column> columns = new ArrayList<>();
        for (Track track : forecast.tracks()) {
            String name = track.parameter().name();
            columns.add(new Column(name, "", track.value()));
            columns.add(new Column(name + "_low", "", track.low()));
            columns.add(new Column(name + "_high", "", track.high()));
        }
        Table table = new Table(forecast.time(), columns);
        return TableCsv.text(table.slice(forecast.origin() + 1, table.rowCount()));
    }
}
