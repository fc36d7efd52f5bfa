package org.nmpcgraph.files.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.MissingRecordColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;

/** A forecast as comma CSV: the time, then each parameter with the two ends of its band, for the rows after the origin. */
public final class ForecastCsv {
    private static final ReadOptions AS_WRITTEN = ReadOptions.AUTOMATIC.with(Setting.TIME_COLUMN, "1");

    private ForecastCsv() {}

    public static String text(Forecast forecast) {
        return TableCsv.text(table(forecast, List.of()));
    }

    /**
     * Reads such a file back. A series has the id of the graph's parameter of its name, or else that name.
     *
     * @throws InputException if it is no forecast
     */
    public static IssuedForecast read(Path file, List<Parameter> parameters) {
        List<IssuedForecast.Series> series = new ArrayList<>();
        recordsIn(file).forEach((record, table) -> {
            Map<String, double[]> byKey = new HashMap<>();
            table.columns().forEach(column -> byKey.putIfAbsent(Names.key(headerOf(column)), column.values()));
            for (Column column : table.columns()) {
                String key = Names.key(headerOf(column));
                double[] low = byKey.get(key + "low");
                double[] high = byKey.get(key + "high");
                if (low != null && high != null) {
                    String id = parameters.stream()
                            .filter(parameter -> Names.key(parameter.name()).equals(key))
                            .map(Parameter::id)
                            .findFirst()
                            .orElse(column.name());
                    series.add(new IssuedForecast.Series(
                            record, id, IssuedForecast.rowsOf(table.time(), 0, column.values(), low, high)));
                }
            }
        });
        if (series.stream().allMatch(own -> own.rows().isEmpty())) {
            throw new InputException(
                    file
                            + " is not a forecast as predict writes it: it has no columns NAME, NAME_low and NAME_high with values.");
        }
        return new IssuedForecast(TableReader.nameOf(file), series);
    }

    /** Reading may have taken a closing bracket for a unit. */
    private static String headerOf(Column column) {
        return Names.unitIn(column.name()).isEmpty() ? Labels.withUnit(column.name(), column.unit()) : column.name();
    }

    private static Map<String, Table> recordsIn(Path file) {
        try {
            return TableReader.read(file, AS_WRITTEN.with(Setting.RECORD_COLUMN, "record"))
                    .table()
                    .records()
                    .byName();
        } catch (MissingRecordColumn oneSeries) {
            return Map.of("", TableReader.read(file, AS_WRITTEN).table());
        }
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
