package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Errors;

/**
 * Weighs the rows of a free run by how its errors grow with the level, so that a curve does not bend to the large noise
 * of the highest rows. Errors that persist, in time or among rows of a like level, are the model's faults and no noise:
 * they keep an even weight, since a forecast is judged on them in full.
 */
final class LevelWeights {
    /** No row is taken to have less than this share of the mean error. */
    private static final double LEAST_SHARE = 0.25;

    /** A correlation counts from this many standard errors on. */
    private static final double LEAST_SCORE = 3;

    private LevelWeights() {}

    /** One a row, with a geometric mean of 1 over the measured rows. */
    static double[] of(double[] measured, double[] fitted) {
        double[] weights = new double[measured.length];
        Arrays.fill(weights, 1);
        int[] rows = IntStream.range(0, measured.length)
                .filter(row -> !Double.isNaN(measured[row] + fitted[row]))
                .toArray();
        double[] levels = Arrays.stream(rows).mapToDouble(row -> fitted[row]).toArray();
        double[] errors = Arrays.stream(rows)
                .mapToDouble(row -> measured[row] - fitted[row])
                .toArray();
        double[] sizes = Arrays.stream(errors).map(Math::abs).toArray();
        double correlation = Errors.correlation(levels, sizes);
        if (!(Math.abs(correlation) * Math.sqrt(rows.length) > LEAST_SCORE)) {
            return weights;
        }
        Scale ofLevels = Scale.of(levels);
        Scale ofSizes = Scale.of(sizes);
        double[] expected = Arrays.stream(levels)
                .map(level -> Math.max(
                        ofSizes.toUser(correlation * ofLevels.toStandard(level)), LEAST_SHARE * ofSizes.center()))
                .toArray();
        double alongLevels = persistenceAlong(levels, errors);
        Arrays.setAll(errors, index -> errors[index] / expected[index]);
        double persistence = Math.max(Errors.persistence(errors), alongLevels);
        double power = -2 / Math.pow(persistence, 2);
        double mean = Errors.geometricMean(Arrays.stream(expected));
        for (int index = 0; index < rows.length; index++) {
            weights[rows[index]] = Math.pow(expected[index] / mean, power);
        }
        return weights;
    }

    /** Above 1 where a shape is still wrong, such as a line through a threshold. Weights would then hide the fault. */
    private static double persistenceAlong(double[] levels, double[] errors) {
        double[] ordered = IntStream.range(0, levels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> levels[index]))
                .mapToDouble(index -> errors[index])
                .toArray();
        double ofNeighbours = Errors.correlation(
                Arrays.copyOf(ordered, ordered.length - 1), Arrays.copyOfRange(ordered, 1, ordered.length));
        return ofNeighbours * Math.sqrt(ordered.length) > LEAST_SCORE ? Errors.persistence(ordered) : 1;
    }
}
