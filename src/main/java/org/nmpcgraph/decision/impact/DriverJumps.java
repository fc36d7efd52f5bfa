package org.nmpcgraph.decision.impact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;

/** Finds the drivers that change at an event by more than they ever did before it. */
final class DriverJumps {
    /** A window is compared only where the rows before the event hold so many of its length. */
    private static final int FEWEST_WINDOWS = 8;

    private DriverJumps() {}

    /** Those that jump in at least half of the records. The event comes right after each one's origin. */
    static List<Parameter> in(List<ScenarioRunner> records) {
        ScenarioRunner any = records.get(0);
        return any.model().uncertainty().keySet().stream()
                .flatMap(output -> any.driversReaching(output).stream())
                .distinct()
                .filter(driver -> !any.isCalendar(driver))
                .filter(driver -> 2
                                * records.stream()
                                        .filter(record ->
                                                jumps(record.forecaster().valuesOf(driver), record.origin() + 1))
                                        .count()
                        >= records.size())
                .toList();
    }

    /** Windows of doubling length find a small step in a noisy driver as well as a sudden one. */
    static boolean jumps(double[] values, int first) {
        double[] sums = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(values).map(value -> value - values[0]))
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        int longest = Math.min(values.length - first, first / FEWEST_WINDOWS);
        return IntStream.iterate(1, window -> window <= longest, window -> 2 * window)
                .anyMatch(window -> {
                    IntToDoubleFunction stepAt = row -> sums[row + window] - 2 * sums[row] + sums[row - window];
                    double[] earlier = IntStream.rangeClosed(window, first - window)
                            .mapToDouble(stepAt)
                            .toArray();
                    double usual = Errors.mean(earlier);
                    double[] departures =
                            Arrays.stream(earlier).map(step -> step - usual).toArray();
                    double rounding = 1e-9 * Errors.greatest(sums);
                    return Math.abs(stepAt.applyAsDouble(first) - usual)
                            > rounding
                                    + Math.max(
                                            Errors.greatest(departures),
                                            HeavyTails.LIMIT * Errors.rootMeanSquare(departures));
                });
    }
}
