package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/**
 * The rows that a network runs over, record after record: their times and the drivers' values, as standard scores.
 * Immutable.
 */
public final class Timeline {
    public static final int MOST_STEPS_PER_ROW = 256;

    private final double[] times;

    /** The rows at which a record begins, but for the first. */
    private final BitSet breaks;

    private final double[][] series;
    private final Between[] between;

    private Timeline(double[] times, BitSet breaks, double[][] series, Between... between) {
        this.times = times;
        this.breaks = breaks;
        this.series = series;
        this.between = between;
    }

    /** With no drivers yet. Each record's times, and the usual step, are on the model's clock. */
    public static Timeline of(List<double[]> records, double step) {
        double[] times = new double[records.stream().mapToInt(own -> own.length).sum()];
        BitSet breaks = new BitSet();
        int row = 0;
        for (double[] own : records) {
            breaks.set(row, row > 0);
            for (int index = 0; index < own.length; index++, row++) {
                // Rows that all but coincide still need a step between them.
                double span = index == 0 ? 1 : Math.max(Scaling.rounded((own[index] - own[index - 1]) / step), 0x1p-20);
                times[row] = row == 0 ? 0 : times[row - 1] + span;
            }
        }
        return new Timeline(times, breaks, new double[0][]);
    }

    /** One record, given each driver's values by its id, with no gaps. */
    public static Timeline of(Network network, double[] times, Function<String, double[]> drivers) {
        Scaling scaling = network.scaling();
        return of(List.of(times), scaling.timeStep()).withDrivers(network, id -> scaling.scores(id, drivers.apply(id)));
    }

    /** The same rows for a network, given its drivers' standard scores by id. */
    public Timeline withDrivers(Network network, Function<String, double[]> drivers) {
        List<Signal> signals = network.signals();
        Between[] rules =
                signals.stream().map(signal -> signal.driver().between()).toArray(Between[]::new);
        double[][] read = Vectors.table(rules.length, index -> {
            Signal signal = signals.get(index);
            double[] scores = delayed(drivers.apply(signal.driver().id()), rules[index], signal.delay());
            return signal.isRate()
                    ? inEachRecord(scores, (when, own) -> DriverRates.of(when, own, rules[index]))
                    : scores;
        });
        return new Timeline(times, breaks, read, rules);
    }

    /** Some values, one a row, as a link with this delay reads them. */
    public double[] delayed(double[] values, Between rule, Delay delay) {
        return inEachRecord(values, (when, own) -> DelayedDriver.of(when, own, rule, delay, 1));
    }

    /** Takes a change of one record's values that is given their times too. */
    public double[] inEachRecord(double[] values, BinaryOperator<double[]> change) {
        return records().stream()
                .flatMapToDouble(record -> Arrays.stream(change.apply(record.of(times), record.of(values))))
                .toArray();
    }

    /** At most so many rows of the first record, the last of them first. */
    public Timeline backwards(int mostRows) {
        int rows = Math.min(mostRows, endOfRecord(0));
        double[] turned = Vectors.of(rows, row -> times[rows - 1] - times[rows - 1 - row]);
        double[][] read = Vectors.table(series.length, own -> Vectors.of(rows, row -> series[own][rows - 1 - row]));
        return new Timeline(turned, new BitSet(), read, between);
    }

    /** The scores that a node reads from the data, if it does. The array is shared: do not write to it. */
    public Optional<double[]> seriesAt(Network network, int node) {
        Node own = network.nodes().get(node);
        return own.operation() == Operation.SIGNAL ? Optional.of(series[own.slot()]) : Optional.empty();
    }

    public int rows() {
        return times.length;
    }

    public List<Stretch> records() {
        return IntStream.iterate(0, row -> row < rows(), this::endOfRecord)
                .mapToObj(row -> new Stretch(row, endOfRecord(row)))
                .toList();
    }

    /** The index of the record that holds a row. */
    public int recordAt(int row) {
        return breaks.get(0, row + 1).cardinality();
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

    /** The step that leads to a row; 0 at the first of a record. */
    public double span(int row) {
        return row == 0 || breaks.get(row) ? 0 : times[row] - times[row - 1];
    }

    /** A step may be a quarter longer than usual, so that slightly uneven rows do not double the work. */
    public static int stepsOver(double span, int substeps) {
        return (int) Math.max(1, Math.min(Math.ceil(span * substeps - 0.25), MOST_STEPS_PER_ROW));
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
