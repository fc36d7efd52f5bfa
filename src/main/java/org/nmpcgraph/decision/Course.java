package org.nmpcgraph.decision;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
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

    /** An output's measurements, summed over the records, with nothing expected. */
    public static Course measured(Graph graph, Table table, Parameter output) {
        return RecordSums.IN_STEP.courseOf(Records.of(graph, table).tables().stream()
                .map(record -> {
                    double[] blank = Column.blank(record.rowCount());
                    double[] values = Bindings.of(graph, record)
                            .columnOf(output.id())
                            .map(Column::values)
                            .orElse(blank);
                    return new Course(record.time(), record.rowCount(), new Track(output, values, blank, blank, blank));
                })
                .toList());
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
