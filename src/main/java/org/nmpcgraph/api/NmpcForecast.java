package org.nmpcgraph.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;

/** The rows after the origin. Values are asked for by the name of a parameter that has an input. */
public final class NmpcForecast {
    private final Forecast forecast;

    NmpcForecast(Forecast forecast) {
        this.forecast = forecast;
    }

    /** In ISO 8601 or as plain numbers. */
    public List<String> times() {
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

    public List<String> warnings() {
        return forecast.warnings();
    }

    private double[] ahead(String name, Function<Track, double[]> series) {
        Track track = forecast.tracks().stream()
                .filter(candidate -> candidate.parameter().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The forecast has no parameter named “" + name + "”."));
        return Arrays.copyOfRange(
                series.apply(track), forecast.origin() + 1, forecast.time().size());
    }
}
