package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.csv.TableFile;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.series.Table;

/**
 * The rows after the origin. Values are asked for by the name of a parameter that has an input. Of several records they
 * are the total, and {@link #ofRecord} gives each.
 */
public final class NmpcForecast {
    private final RecordForecasts all;
    private final List<String> notices;

    NmpcForecast(RecordForecasts all, List<String> notices) {
        this.all = all;
        this.notices = notices;
    }

    /** The names of the records; none if the data are one series. */
    public List<String> records() {
        return all.records().areNamed() ? all.records().names() : List.of();
    }

    public NmpcForecast ofRecord(String name) {
        return new NmpcForecast(all.only(all.records().nameLike(name)), notices);
    }

    private Forecast forecast() {
        return all.byName().size() == 1
                ? all.first().forecast()
                : all.total()
                        .orElseThrow(
                                () -> new InputException(
                                        "The records share no time that is forecast, so they have no total. Ask for each of them."));
    }

    /** In ISO 8601 or as plain numbers. */
    public List<String> times() {
        Forecast forecast = forecast();
        return IntStream.range(forecast.origin() + 1, forecast.time().size())
                .mapToObj(forecast.time()::label)
                .toList();
    }

    public double[] values(String parameter) {
        return ahead(parameter, Track::value);
    }

    /** The lower end of the 90% band. */
    public double[] low(String parameter) {
        return ahead(parameter, Track::low);
    }

    /** The upper end of the 90% band. */
    public double[] high(String parameter) {
        return ahead(parameter, Track::high);
    }

    /** The sum over all rows, and what the scenario changes of it. */
    public NmpcTotal total(String parameter) {
        return total(parameter, "", "");
    }

    /** The same from one time until another. An empty one is the forecast's own end. */
    public NmpcTotal total(String parameter, String from, String until) {
        return NmpcTotal.of(Headline.of(
                all.prospects(),
                ParameterChoice.forecastIn(all.first().outset().model().graph(), parameter)
                        .id(),
                new Period(from, until)));
    }

    /** As CSV, or as a workbook if the name ends in {@code .xlsx}. */
    public void write(Path file) {
        Map<String, Table> tables = new LinkedHashMap<>();
        all.byName().forEach((name, prospect) -> tables.put(name, ForecastCsv.table(prospect.forecast(), List.of())));
        TableFile.write(file, "Forecast", tables);
    }

    public List<String> warnings() {
        return Stream.concat(notices.stream(), all.warnings().stream()).toList();
    }

    private double[] ahead(String name, Function<Track, double[]> series) {
        Forecast forecast = forecast();
        Track track = forecast.tracks().stream()
                .filter(candidate -> candidate.parameter().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The forecast has no parameter named “" + name + "”."));
        return Arrays.copyOfRange(
                series.apply(track), forecast.origin() + 1, forecast.time().size());
    }
}
