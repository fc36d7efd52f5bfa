package org.nmpcgraph.decision;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.TimeAxis;

/**
 * One parameter as it was measured and as it was expected, in one record or summed over several.
 *
 * @param first the first row that the expectation knew nothing of, where its band begins
 */
public record Course(TimeAxis time, int first, Track track) {
    public static Course of(Forecast forecast, String parameterId) {
        return new Course(
                forecast.time(),
                forecast.origin() + 1,
                forecast.track(parameterId).orElseThrow());
    }

    /** Takes a measurement, or NaN, and an expectation for each row. */
    public static Course of(Parameter parameter, TimeAxis time, int first, double[] measured, Estimate[] expected) {
        Function<ToDoubleFunction<Estimate>, double[]> each =
                part -> Arrays.stream(expected).mapToDouble(part).toArray();
        return new Course(
                time,
                first,
                new Track(
                        parameter,
                        measured,
                        each.apply(Estimate::value),
                        each.apply(Estimate::low),
                        each.apply(Estimate::high)));
    }

    public Parameter parameter() {
        return track.parameter();
    }

    public boolean isMeasuredAt(int row) {
        return !Double.isNaN(track.measured()[row]);
    }

    public Estimate expectedAt(int row) {
        return new Estimate(track.value()[row], track.low()[row], track.high()[row]);
    }

    /** Measured minus expected. */
    public Estimate missAt(int row) {
        return expectedAt(row).map(expected -> track.measured()[row] - expected);
    }

    /** The rows from the first on that have both a measurement and an expectation. */
    public IntStream comparedRows() {
        return IntStream.range(first, time.size())
                .filter(row -> !Double.isNaN(missAt(row).value()));
    }
}
