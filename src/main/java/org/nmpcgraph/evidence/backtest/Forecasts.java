package org.nmpcgraph.evidence.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;

/** All that one contender forecast for one target, and how far off it was. Errors are in standard deviations. */
record Forecasts(Target target, List<Run> runs) {

    /**
     * One forecast.
     *
     * @param values for the rows after the origin; NaN if it diverged
     */
    record Run(int origin, double[] values) {}

    /** The errors of all forecasts from {@code nearest} to {@code furthest} rows ahead. */
    double[] errors(int nearest, int furthest) {
        return runs.stream()
                .flatMapToDouble(run -> IntStream.range(nearest - 1, Math.min(furthest, run.values().length))
                        .mapToDouble(index -> error(run, index)))
                .filter(Double::isFinite)
                .toArray();
    }

    double error() {
        return Errors.rootMeanSquare(errors(1, Integer.MAX_VALUE));
    }

    /** For each row, the root mean square of the errors of all these forecasts that reach it; NaN if none does. */
    static double[] errorsByRow(List<Forecasts> all) {
        double[] squares = new double[all.get(0).target().measured().length];
        int[] counts = new int[squares.length];
        for (Forecasts forecasts : all) {
            for (Run run : forecasts.runs()) {
                for (int index = 0; index < run.values().length; index++) {
                    double error = forecasts.error(run, index);
                    if (!Double.isNaN(error)) {
                        squares[run.origin() + 1 + index] += error * error;
                        counts[run.origin() + 1 + index]++;
                    }
                }
            }
        }
        Arrays.setAll(squares, row -> Math.sqrt(squares[row] / counts[row]));
        return squares;
    }

    /** A value a row: each round's first forecast, until the next round takes over. NaN where there is none. */
    double[] joined(Plan plan) {
        double[] joined = Column.blank(target.measured().length);
        for (Run run : runs) {
            if (plan.rounds().stream().anyMatch(round -> round.spans().get(0).origin() == run.origin())) {
                System.arraycopy(run.values(), 0, joined, run.origin() + 1, run.values().length);
            }
        }
        return joined;
    }

    private double error(Run run, int index) {
        return Math.abs(
                Hindcast.errorOf(target.measured()[run.origin() + 1 + index], run.values()[index], target.spread()));
    }
}
