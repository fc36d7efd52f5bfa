package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Scaling;

/** The rows that a network runs over: their times and the drivers' values, as standard scores. Immutable. */
public final class Timeline {
    private final double[] times;
    private final double[][] series;
    private final Between[] between;

    private Timeline(double[] times, double[][] series, Between[] between) {
        this.times = times;
        this.series = series;
        this.between = between;
    }

    /**
     * Standardises the data.
     *
     * @param times on the model's clock
     * @param drivers gives a driver's values by its id, with no gaps
     */
    public static Timeline of(Network network, double[] times, Function<String, double[]> drivers) {
        Scaling scaling = network.scaling();
        double[] standardTimes = new double[times.length];
        for (int row = 1; row < times.length; row++) {
            // Rows that all but coincide still need a step between them.
            double step = Math.max(Scaling.rounded((times[row] - times[row - 1]) / scaling.timeStep()), 0x1p-20);
            standardTimes[row] = standardTimes[row - 1] + step;
        }
        return ofScores(network, standardTimes, id -> scaling.scores(id, drivers.apply(id)));
    }

    /** The same rows for another network, given its drivers' standard scores by id. */
    public Timeline withDrivers(Network network, Function<String, double[]> drivers) {
        return ofScores(network, times, drivers);
    }

    private static Timeline ofScores(Network network, double[] standardTimes, Function<String, double[]> drivers) {
        double[][] series = network.signals.stream()
                .map(signal -> {
                    Parameter driver = signal.driver();
                    double[] scores = DelayedDriver.of(
                            standardTimes, drivers.apply(driver.id()), driver.between(), signal.delay());
                    return signal.isRate() ? DriverRates.of(standardTimes, scores, driver.between()) : scores;
                })
                .toArray(double[][]::new);
        return new Timeline(
                standardTimes,
                series,
                network.signals.stream()
                        .map(signal -> signal.driver().between())
                        .toArray(Between[]::new));
    }

    /** So many of the first rows, the last of them first. */
    public Timeline backwards(int rows) {
        UnaryOperator<double[]> turned = values -> IntStream.range(0, rows)
                .mapToDouble(row -> values[rows - 1 - row])
                .toArray();
        return new Timeline(
                Arrays.stream(turned.apply(times))
                        .map(time -> times[rows - 1] - time)
                        .toArray(),
                Arrays.stream(series).map(turned).toArray(double[][]::new),
                between);
    }

    /** The scores that a node reads from the data, if it does. The array is shared: do not write to it. */
    public Optional<double[]> seriesAt(Network network, int node) {
        return network.operation[node] == Operation.SIGNAL ? Optional.of(series[network.slot[node]]) : Optional.empty();
    }

    /** The scores of each driver that the network reads, undelayed. The arrays are shared: do not write to them. */
    public List<double[]> driverSeries(Network network) {
        return IntStream.range(0, series.length)
                .filter(signal -> !network.signals.get(signal).isRate()
                        && network.signals.get(signal).delay() == 0)
                .mapToObj(signal -> series[signal])
                .toList();
    }

    /** The same, but that a node which reads from the data reads other scores. */
    public Timeline withSeriesAt(Network network, int node, double[] scores) {
        double[][] changed = series.clone();
        changed[network.slot[node]] = scores;
        return new Timeline(times, changed, between);
    }

    public int rows() {
        return times.length;
    }

    /** In usual steps since the first row. */
    public double time(int row) {
        return times[row];
    }

    double signalAt(int signal, int row) {
        return series[signal][row];
    }

    /** A share of the way from the previous row to this one. */
    double signalBefore(int signal, int row, double share) {
        double previous = series[signal][row - 1];
        double next = series[signal][row];
        Between rule = between[signal];
        return rule == Between.LINEAR ? previous + share * (next - previous) : rule == Between.HOLD ? previous : next;
    }
}
