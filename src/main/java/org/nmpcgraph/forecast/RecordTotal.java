package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

/** The sum over several records. Their errors partly cancel, so its band is narrower than the sum of their bands. */
public final class RecordTotal {
    private RecordTotal() {}

    /**
     * At the times that all records have, for the measured outputs. It can be drawn, and gives no probabilities. Nothing
     * if the records share no time that is forecast.
     */
    public static Optional<Forecast> of(Model model, List<Forecast> records) {
        TimeAxis first = records.get(0).time();
        List<double[]> times =
                records.stream().map(own -> own.time().on(model.clock())).toList();
        int[] shared = IntStream.range(0, first.size())
                .filter(row -> times.stream().allMatch(own -> Arrays.binarySearch(own, times.get(0)[row]) >= 0))
                .toArray();
        List<int[]> rows = times.stream()
                .map(own -> Arrays.stream(shared)
                        .map(row -> Arrays.binarySearch(own, times.get(0)[row]))
                        .toArray())
                .toList();
        int past = (int) IntStream.range(0, shared.length)
                .filter(row -> IntStream.range(0, records.size())
                        .allMatch(record ->
                                rows.get(record)[row] <= records.get(record).origin()))
                .count();
        if (past == shared.length) {
            return Optional.empty();
        }
        List<Track> tracks = model.uncertainty().keySet().stream()
                .map(id -> trackOf(id, model, records, rows))
                .toList();
        boolean[] extrapolated = new boolean[shared.length];
        for (int record = 0; record < records.size(); record++) {
            for (int row = 0; row < shared.length; row++) {
                extrapolated[row] |= records.get(record).extrapolated()[rows.get(record)[row]];
            }
        }
        return Optional.of(new Forecast(first.select(shared), Math.max(0, past - 1), tracks, extrapolated, List.of()));
    }

    /** How far an end of the total's range lies from it, given the same for each record. */
    public static double reachOf(Model model, double[] reaches) {
        double sum = Arrays.stream(reaches).sum();
        return Math.sqrt(model.sharedError() * sum * sum + (1 - model.sharedError()) * Errors.dot(reaches, reaches));
    }

    /** Where a record is still measured while others are forecast, its measurement counts. */
    private static Track trackOf(String id, Model model, List<Forecast> records, List<int[]> rows) {
        int size = rows.get(0).length;
        Track total = new Track(
                (Parameter) model.graph().get(id),
                new double[size],
                new double[size],
                Column.blank(size),
                Column.blank(size));
        List<Track> tracks =
                records.stream().map(own -> own.track(id).orElseThrow()).toList();
        for (int row = 0; row < size; row++) {
            double[] below = new double[tracks.size()];
            double[] above = new double[tracks.size()];
            double known = 0;
            for (int record = 0; record < tracks.size(); record++) {
                Track own = tracks.get(record);
                int at = rows.get(record)[row];
                below[record] = own.value()[at] - own.low()[at];
                above[record] = own.high()[at] - own.value()[at];
                total.measured()[row] += own.measured()[at];
                total.value()[row] += own.value()[at];
                known += Double.isNaN(below[record]) && !Double.isNaN(own.measured()[at])
                        ? own.measured()[at] - own.value()[at]
                        : 0;
            }
            if (Errors.count(below) > 0) {
                total.value()[row] += known;
                total.low()[row] = total.value()[row] - reachOf(model, Errors.present(below));
                total.high()[row] = total.value()[row] + reachOf(model, Errors.present(above));
            }
        }
        return total;
    }
}
