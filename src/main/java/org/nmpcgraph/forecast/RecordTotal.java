package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

/** The sum over several records. Their errors partly cancel, so its band is narrower than the sum of their bands. */
public final class RecordTotal {
    private RecordTotal() {}

    /**
     * At the times that all records have, for the measured outputs. It can be drawn, and gives no probabilities.
     * Nothing if the records share no time that is forecast.
     */
    public static Optional<Forecast> of(Model model, List<Forecast> records) {
        List<double[]> times =
                records.stream().map(own -> own.time().on(model.clock())).toList();
        double[] first = times.get(0);
        int[] shared = Vectors.indices(
                first.length, row -> times.stream().allMatch(own -> Arrays.binarySearch(own, first[row]) >= 0));
        int[][] rows = new int[records.size()][shared.length];
        boolean[] extrapolated = new boolean[shared.length];
        int past = shared.length;
        for (int record = 0; record < rows.length; record++) {
            for (int row = 0; row < shared.length; row++) {
                rows[record][row] = Arrays.binarySearch(times.get(record), first[shared[row]]);
                extrapolated[row] |= records.get(record).extrapolated()[rows[record][row]];
                past = rows[record][row] > records.get(record).origin() ? Math.min(past, row) : past;
            }
        }
        if (past == shared.length) {
            return Optional.empty();
        }
        List<Track> tracks = model.measuredOutputs().stream()
                .map(own -> trackOf(own, model, records, rows))
                .toList();
        TimeAxis time = records.get(0).time().select(shared);
        return Optional.of(new Forecast(time, Math.max(0, past - 1), tracks, extrapolated, List.of()));
    }

    /** Where a record is still measured while others are forecast, its measurement counts. */
    private static Track trackOf(Parameter output, Model model, List<Forecast> records, int[][] rows) {
        int size = rows[0].length;
        Track total = new Track(output, new double[size], new double[size], Column.blank(size), Column.blank(size));
        for (int row = 0; row < size; row++) {
            double[] below = new double[records.size()];
            double[] above = new double[records.size()];
            double known = 0;
            for (int record = 0; record < records.size(); record++) {
                Track own = records.get(record).track(output.id()).orElseThrow();
                int at = rows[record][row];
                below[record] = own.value()[at] - own.low()[at];
                above[record] = own.high()[at] - own.value()[at];
                total.measured()[row] += own.measured()[at];
                total.value()[row] += own.value()[at];
                known += Double.isNaN(below[record]) && !Double.isNaN(own.measured()[at])
                        ? own.measured()[at]
                        : own.value()[at];
            }
            if (Errors.count(below) > 0) {
                total.value()[row] = known;
                total.low()[row] = known - reachOf(model, Errors.present(below));
                total.high()[row] = known + reachOf(model, Errors.present(above));
            }
        }
        return total;
    }

    /** How far an end of the total's range lies from it, given the same for each record. */
    public static double reachOf(Model model, double[] reaches) {
        double sum = Arrays.stream(reaches).sum();
        return Math.sqrt(model.sharedError() * sum * sum + (1 - model.sharedError()) * Vectors.dot(reaches, reaches));
    }
}
