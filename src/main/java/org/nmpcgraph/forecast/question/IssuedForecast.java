package org.nmpcgraph.forecast.question;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.series.TimeAxis;

/** A forecast as it was given out. It outlasts the model and the data that it came from. */
public record IssuedForecast(String name, List<Series> series) {
    /** One parameter's rows, in the order of time. The record is empty where the data have only one. */
    public record Series(String record, String parameterId, List<Row> rows) {
        public Series {
            rows = List.copyOf(rows);
        }
    }

    /** A value with its 90% band, at a time in ISO 8601 or as a plain number. */
    public record Row(String time, double value, double low, double high) {}

    public IssuedForecast {
        series = List.copyOf(series);
    }

    /** Through all series. */
    public int rowCount() {
        return series.stream().mapToInt(own -> own.rows().size()).sum();
    }

    /** Keeps the rows after the origin of the parameters that are measured. */
    public static IssuedForecast of(String name, RecordForecasts forecasts) {
        List<Series> series = new ArrayList<>();
        forecasts.byName().forEach((record, prospect) -> {
            Forecast forecast = prospect.forecast();
            forecast.tracks().stream()
                    .filter(track -> track.parameter().measured())
                    .forEach(track -> series.add(new Series(
                            record,
                            track.parameter().id(),
                            rowsOf(forecast.time(), forecast.origin() + 1, track.value(), track.low(), track.high()))));
        });
        return new IssuedForecast(name, series);
    }

    /** From a row on, those that have all three values. */
    public static List<Row> rowsOf(TimeAxis time, int first, double[] value, double[] low, double[] high) {
        return IntStream.range(first, time.size())
                .filter(row -> Double.isFinite(value[row] + low[row] + high[row]))
                .mapToObj(row -> new Row(time.label(row), value[row], low[row], high[row]))
                .toList();
    }
}
