package org.nmpcgraph.evidence.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.statistics.Errors;

/**
 * A linear ARX model: each output is a weighted sum of the recent values of all outputs and drivers. It runs on an even
 * grid of times, and its order is the one that best forecasts the last quarter of its history from the rest.
 */
public final class LinearModel {
    private static final int[] ORDERS = {1, 2, 3, 5, 8};
    private static final int MOST_WEIGHTS = 150;
    private static final int STEPS_PER_WEIGHT = 3;
    private static final int LONGEST_HISTORY = 10_000;

    private final double step;
    private final List<Scale> scales;
    private final Autoregression regression;

    private LinearModel(double step, List<Scale> scales, Autoregression regression) {
        this.step = step;
        this.scales = scales;
        this.regression = regression;
    }

    /** Learns from the outputs' past. The drivers are read no further than that goes. */
    public static LinearModel fit(List<Samples> outputs, List<Samples> drivers) {
        List<Samples> all = joined(outputs, drivers);
        Samples longest =
                outputs.stream().max(Comparator.comparingInt(Samples::count)).orElseThrow();
        double step = drivers.isEmpty() ? longest.usualStep() : drivers.get(0).usualStep();
        int size = Math.min(longest.gridSize(step), LONGEST_HISTORY);
        List<Scale> scales = all.stream()
                .map(series -> Scale.of(series.onGrid(longest.end(), step, size)))
                .toList();
        double[][] scores = scores(all, scales, longest.end(), step, size);
        int order = Arrays.stream(ORDERS)
                .filter(tried -> (tried + 1) * all.size() <= Math.min(MOST_WEIGHTS, size / STEPS_PER_WEIGHT))
                .mapToObj(tried -> Map.entry(tried, errorOnLastQuarter(scores, outputs.size(), tried)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
        return new LinearModel(step, scales, Autoregression.fit(scores, outputs.size(), order, size));
    }

    /**
     * Runs freely from the origin.
     *
     * @param outputs as far as they are known at the origin
     * @param times ascending, and after the origin
     * @return for each output, its value at each of the times
     */
    public double[][] forecast(List<Samples> outputs, List<Samples> drivers, double origin, double[] times) {
        int known = regression.order();
        int ahead = (int) Math.ceil((times[times.length - 1] - origin) / step - 1e-6);
        int size = known + ahead;
        double[][] scores = scores(joined(outputs, drivers), scales, origin + ahead * step, step, size);
        regression.run(scores, known);
        double[] grid = new double[size];
        Arrays.setAll(grid, index -> origin + (index + 1 - known) * step);
        double[][] values = new double[outputs.size()][];
        for (int output = 0; output < values.length; output++) {
            Samples run = Samples.of(grid, scores[output], 0, size).orElseThrow();
            values[output] = Arrays.stream(times)
                    .map(run::at)
                    .map(scales.get(output)::toUser)
                    .toArray();
        }
        return values;
    }

    private static double errorOnLastQuarter(double[][] scores, int outputs, int order) {
        int size = scores[0].length;
        int cut = size * 3 / 4;
        double[][] run = Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
        Autoregression.fit(scores, outputs, order, cut).run(run, cut);
        return IntStream.range(0, outputs)
                .mapToDouble(output -> Errors.rootMeanSquare(Errors.between(scores[output], run[output])))
                .sum();
    }

    private static double[][] scores(List<Samples> all, List<Scale> scales, double until, double step, int size) {
        return IntStream.range(0, all.size())
                .mapToObj(index -> Arrays.stream(all.get(index).onGrid(until, step, size))
                        .map(scales.get(index)::toStandard)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static List<Samples> joined(List<Samples> outputs, List<Samples> drivers) {
        return Stream.concat(outputs.stream(), drivers.stream()).toList();
    }
}
