package org.nmpcgraph.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.series.TimeAxis;

/**
 * What a model makes of a table.
 *
 * @param origin the last row whose measurements were used
 * @param tracks one for each parameter that has an input, in the graph's order
 * @param extrapolated for each row, whether the forecast uses a function beyond the data that it was learned from
 */
public record Forecast(TimeAxis time, int origin, List<Track> tracks, boolean[] extrapolated, List<String> warnings) {

    public Forecast {
        tracks = List.copyOf(tracks);
        warnings = List.copyOf(warnings);
    }

    public Optional<Track> track(String parameterId) {
        return tracks.stream()
                .filter(track -> track.parameter().id().equals(parameterId))
                .findFirst();
    }

    public Forecast withWarningsFirst(List<String> others) {
        return new Forecast(
                time,
                origin,
                tracks,
                extrapolated,
                Stream.concat(others.stream(), warnings.stream()).toList());
    }

    public int rowsAhead() {
        return time.size() - origin - 1;
    }
}
