package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.Scaling;

/** The rows that a network runs over: their times and the drivers' values, as standard scores. Immutable. */
public final class Timeline {
    private final double[] times;
    private final double[][] series;
    private final Between[] between;

    /** The rows at which a record begins, but for the first. */
    private final BitSet breaks;

    private Timeline(double[] times, double[][] series, Between[] between, BitSet breaks) {
        this.times = times;
        this.series = series;
        this.between = between;
        this.breaks = breaks;
    }

    /**
     * Standardises one record.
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

    private static Timeline ofScores(Network network, double[] standardTimes, Function<String, double[]> drivers) {
        double[][] series = network.signals.stream()
                .map(signal -> {
                    Parameter driver = signal.driver();
                    double[] scores = DelayedDriver.of(
                            standardTimes, drivers.apply(driver.id()), driver.between(), signal.delay(), 1);
                    return signal.isRate() ? DriverRates.of(standardTimes, scores, driver.between()) : scores;
                })
                .toArray(double[][]::new);
        Between[] between = network.signals.stream()
                .map(signal -> signal.driver().between())
                .toArray(Between[]::new);
        return new Timeline(standardTimes, series, between, new BitSet());
    }

    /** The records of one network, one after another. */
    public static Timeline stacked(List<Timeline> records) {
        DoubleStream.Builder times = DoubleStream.builder();
        BitSet breaks = new BitSet();
        double start = 0;
        int rows = 0;
        for (Timeline record : records) {
            breaks.set(rows, rows > 0);
            for (double time : record.times) {
                times.add(start + time);
            }
            rows += record.rows();
            start += record.time(record.rows() - 1) + 1;
        }
        double[][] series = new double[records.get(0).series.length][];
        Arrays.setAll(
                series,
                signal -> records.stream()
                        .flatMapToDouble(record -> Arrays.stream(record.series[signal]))
                        .toArray());
        return new Timeline(times.build().toArray(), series, records.get(0).between, breaks);
    }

    /** The same rows for another network, given its drivers' standard scores by id. */
    public Timeline withDrivers(Network network, Function<String, double[]> drivers) {
        List<Timeline> records = new ArrayList<>();
        for (int from = 0; from < rows(); from = endOfRecord(from)) {
            int first = from;
            UnaryOperator<double[]> own = values -> Arrays.copyOfRange(values, first, endOfRecord(first));
            double[] ownTimes = Arrays.stream(own.apply(times))
                    .map(time -> time - times[first])
                    .toArray();
            records.add(ofScores(network, ownTimes, drivers.andThen(own)));
        }
        return stacked(records);
    }

    /** At most so many rows of the first record, the last of them first. */
    public Timeline backwards(int mostRows) {
        int rows = Math.min(mostRows, endOfRecord(0));
        UnaryOperator<double[]> turned = values -> IntStream.range(0, rows)
                .mapToDouble(row -> values[rows - 1 - row])
                .toArray();
        return new Timeline(
                Arrays.stream(turned.apply(times))
                        .map(time -> times[rows - 1] - time)
                        .toArray(),
                Arrays.stream(series).map(turned).toArray(double[][]::new),
                between,
                new BitSet());
    }

    /** The scores that a node reads from the data, if it does. The array is shared: do not write to it. */
    public Optional<double[]> seriesAt(Network network, int node) {
        return network.operation[node] == Operation.SIGNAL ? Optional.of(series[network.slot[node]]) : Optional.empty();
    }

    public int rows() {
        return times.length;
    }

    /** Whether a row is the first of any record but the first. */
    public boolean beginsRecord(int row) {
        return breaks.get(row);
    }

    /** The first row of the record that holds this one. */
    public int startOfRecord(int row) {
        return Math.max(0, breaks.previousSetBit(row));
    }

    /** The row after the last of the record that holds this one. */
    public int endOfRecord(int row) {
        int next = breaks.nextSetBit(row + 1);
        return next < 0 ? rows() : next;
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
