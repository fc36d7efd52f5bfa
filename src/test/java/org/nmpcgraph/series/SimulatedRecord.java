package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes up a table from seeded random series. Its time is the number of the row. */
public final class SimulatedRecord {
    private final SplittableRandom random;
    private final int rows;
    private final List<Column> columns = new ArrayList<>();

    public SimulatedRecord(long seed, int rows) {
        random = new SplittableRandom(seed);
        this.rows = rows;
    }

    /** One standard normal draw. */
    public double noise() {
        return random.nextGaussian();
    }

    /** One Poisson draw. */
    public int count(double mean) {
        int count = 0;
        for (double waited = random.nextExponential(); waited < mean; waited += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** A series with a spread of 1, and this correlation from row to row. */
    public double[] wander(double persistence) {
        double fresh = Math.sqrt(1 - persistence * persistence);
        return evolve(noise(), (row, last) -> persistence * last + fresh * noise());
    }

    /** A random walk from 0, with steps that have a spread of 1. */
    public double[] walk(double drift) {
        return evolve(0, (row, last) -> last + drift + noise());
    }

    /** Each value after the first follows from its row and the value before. */
    public double[] evolve(double first, DoubleBinaryOperator ofRowAndLast) {
        double[] values = new double[rows];
        values[0] = first;
        for (int row = 1; row < rows; row++) {
            values[row] = ofRowAndLast.applyAsDouble(row, values[row - 1]);
        }
        return values;
    }

    /** Adds a column, and returns its values. */
    public double[] column(String name, IntToDoubleFunction ofRow) {
        return column(name, IntStream.range(0, rows).mapToDouble(ofRow).toArray());
    }

    public double[] column(String name, double[] values) {
        columns.add(new Column(name, "", values));
        return values;
    }

    public Table table() {
        return new Table(
                TimeAxis.ofNumbers(
                        "row", IntStream.range(0, rows).asDoubleStream().toArray()),
                columns);
    }

    /** The mean over the step up to a row, of a series that runs straight between its rows. */
    public static double during(double[] values, double row) {
        return (values[(int) row - 1] + values[(int) row]) / 2;
    }
}
