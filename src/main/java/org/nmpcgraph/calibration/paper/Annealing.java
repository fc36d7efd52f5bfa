package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Steps 10 to 12 at one temperature.
 *
 * @param temperature in the unit of the total error: a share of a parameter's range
 */
record Annealing(double temperature) {
    private static final double HOTTEST = 0.02;
    private static final double COLDEST = 1e-4;

    /** How far constants move for each unit of temperature, as a share of their function's rise. */
    private static final double AGITATION = 2;

    /** Step 10: geometric cooling, as the share of the cycles that is done goes from 0 to 1. */
    static Annealing after(double shareDone) {
        return new Annealing(HOTTEST * Math.pow(COLDEST / HOTTEST, shareDone));
    }

    /** The Metropolis criterion, given a uniform draw from 0 to 1. */
    boolean accepts(double error, double modifiedError, double draw) {
        return modifiedError < error || draw < Math.exp((error - modifiedError) / temperature);
    }

    /** Moves every constant at random, and keeps each function monotone. */
    Constants modify(Constants constants, RandomGenerator random) {
        List<MonotoneFunction> functions = constants.functions().stream()
                .map(function -> modify(function, random))
                .toList();
        double[] state =
                Vectors.map(constants.initialState(), value -> value + AGITATION * temperature * random.nextGaussian());
        return new Constants(functions, state);
    }

    /** Stretches the function as a whole and moves each coefficient too: regression soon undoes the latter alone. */
    private MonotoneFunction modify(MonotoneFunction function, RandomGenerator random) {
        double[] coefficients = function.coefficients();
        double least = Arrays.stream(coefficients).min().orElseThrow();
        double rise = Arrays.stream(coefficients).max().orElseThrow() - least;
        double size = AGITATION * temperature;
        double pivot = least + rise * random.nextDouble();
        double stretch = Math.exp(size * random.nextGaussian());
        for (int index = 0; index < coefficients.length; index++) {
            double jitter = size * rise / coefficients.length * random.nextGaussian();
            coefficients[index] = pivot + stretch * (coefficients[index] - pivot) + jitter;
        }
        Ordering.enforce(Ordering.of(function.axes()), coefficients);
        return MonotoneFunction.of(function.axes(), coefficients);
    }
}
