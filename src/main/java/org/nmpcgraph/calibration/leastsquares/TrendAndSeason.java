package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LinearFit;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;

/**
 * What the clock alone says of a driver: its trend, and its average course over its strongest period. Almost any two
 * series share one or the other, so a driver has to do better than this stand-in before it counts as a cause.
 */
final class TrendAndSeason {
    /** A stand-in that holds less of the driver's variance could not pass for it. */
    private static final double LEAST_SHARE = 0.25;

    /** A driver with no more spread of its own than this is the clock, and may count as such. */
    private static final double LEAST_OWN = 0.03;

    private static final double FEWEST_CYCLES = 2;
    private static final double MOST_CYCLES = 60;
    private static final int MOST_SETTINGS = 7;
    private static final int HARMONICS = 3;
    private static final int ROWS_PER_WEIGHT = 5;

    private TrendAndSeason() {}

    /** The problem with the stand-in in place of the driver that an arrow reads. Nothing if that would show nothing. */
    static Optional<FitProblem> inPlaceOf(LinkInput arrow, FitProblem problem) {
        Network network = problem.network();
        int node = network.inputOfLink(arrow.link(), arrow.input());
        double[] driver = problem.timeline().seriesAt(network, node).orElse(null);
        int rows = problem.lastMeasuredRow() + 1;
        if (driver == null || rows < 2 * ROWS_PER_WEIGHT || isSchedule(network, node, driver)) {
            return Optional.empty();
        }
        double[] values = Arrays.copyOf(driver, rows);
        double[] own = beyondTheClock(values, problem.timeline());
        double share = Errors.rootMeanSquare(own) / Scale.of(values).spread();
        if (share < LEAST_OWN || 1 - share * share < LEAST_SHARE) {
            return Optional.empty();
        }
        double[] standIn = Arrays.copyOf(Errors.between(values, own), driver.length);
        return Optional.of(new FitProblem(
                network,
                problem.timeline().withSeriesAt(network, node, standIn),
                problem.outputs(),
                problem.measured(),
                problem.shifts()));
    }

    /** A calendar driver, or a switch such as a working day, says nothing but what its timing says. */
    private static boolean isSchedule(Network network, int node, double[] values) {
        Graph graph = network.structure().graph();
        return Arrays.stream(values).distinct().limit(MOST_SETTINGS + 1).count() <= MOST_SETTINGS
                || (graph.get(network.ownerOf(node)) instanceof Parameter driver
                        && CalendarDrivers.isCalendar(graph, driver));
    }

    private static double[] beyondTheClock(double[] values, Timeline timeline) {
        double[] phases = new double[values.length];
        Arrays.setAll(phases, row -> 2 * Math.PI * timeline.time(row) / timeline.time(values.length - 1));
        List<double[]> columns =
                new ArrayList<>(List.of(Arrays.stream(phases).map(phase -> 1).toArray(), phases));
        double[] detrended = LinearFit.of(columns, values).residuals();
        double most = Math.min(MOST_CYCLES, values.length / 3.0);
        double rough = strongest(detrended, phases, FEWEST_CYCLES, most, 0.5);
        double finer = strongest(detrended, phases, rough - 0.3, rough + 0.3, 0.05);
        double cycles = strongest(detrended, phases, finer - 0.03, finer + 0.03, 0.005);
        boolean repeats = rough > FEWEST_CYCLES
                && powerOf(detrended, phases, cycles) > LEAST_SHARE * Math.pow(Errors.rootMeanSquare(detrended), 2);
        for (int harmonic = 1;
                repeats && harmonic <= HARMONICS && values.length >= ROWS_PER_WEIGHT * (columns.size() + 2);
                harmonic++) {
            double frequency = harmonic * cycles;
            columns.add(Arrays.stream(phases)
                    .map(phase -> Math.sin(frequency * phase))
                    .toArray());
            columns.add(Arrays.stream(phases)
                    .map(phase -> Math.cos(frequency * phase))
                    .toArray());
        }
        return LinearFit.of(columns, values).residuals();
    }

    /** In cycles over the whole record. */
    private static double strongest(double[] values, double[] phases, double from, double to, double step) {
        return DoubleStream.iterate(from, cycles -> cycles <= to, cycles -> cycles + step)
                .mapToObj(cycles -> Map.entry(cycles, powerOf(values, phases, cycles)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(from);
    }

    /** The variance of the wave that fits best. */
    private static double powerOf(double[] values, double[] phases, double cycles) {
        double sine = 0;
        double cosine = 0;
        for (int row = 0; row < values.length; row++) {
            sine += values[row] * Math.sin(cycles * phases[row]) / values.length;
            cosine += values[row] * Math.cos(cycles * phases[row]) / values.length;
        }
        return 2 * (sine * sine + cosine * cosine);
    }
}
