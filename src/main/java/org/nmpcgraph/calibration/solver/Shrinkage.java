package org.nmpcgraph.calibration.solver;

import org.nmpcgraph.graph.Range;

/**
 * A normal prior that draws a group of figures towards zero. Each figure is one of the unknowns, or the difference of two.
 *
 * @param key what a fit keeps its precision under
 * @param lowers -1 where nothing is subtracted
 * @param allowed the precisions that the evidence may choose among
 */
record Shrinkage(String key, int[] uppers, int[] lowers, double precision, Range allowed) {
    Shrinkage withPrecision(double newPrecision) {
        return new Shrinkage(key, uppers, lowers, allowed.clamp(newPrecision), allowed);
    }

    /** The sum of the figures' squares. A difference is that of a monotone function, and cannot fall below zero. */
    double squaresIn(double[] vector) {
        double sum = 0;
        for (int index = 0; index < uppers.length; index++) {
            double figure = figure(index, vector);
            sum += lowers[index] >= 0 && figure < 0 ? 0 : figure * figure;
        }
        return sum;
    }

    /** How many of the figures the data determine, given the lower triangle of the unknowns' covariance. */
    double determined(double[][] covariance) {
        double variance = 0;
        for (int index = 0; index < uppers.length; index++) {
            int upper = uppers[index];
            int lower = lowers[index];
            variance += covariance[upper][upper]
                    + (lower < 0
                            ? 0
                            : covariance[lower][lower]
                                    - 2 * covariance[Math.max(upper, lower)][Math.min(upper, lower)]);
        }
        return Math.max(0, uppers.length - precision * variance);
    }

    /** Adds its model around a point, with any weight in place of its precision. */
    void addTo(NormalEquations equations, double[] vector, double weight) {
        for (int index = 0; index < uppers.length; index++) {
            int upper = uppers[index];
            int lower = lowers[index];
            double pull = weight * figure(index, vector);
            equations.curvature[upper][upper] += weight;
            equations.descent[upper] -= pull;
            if (lower >= 0) {
                equations.curvature[lower][lower] += weight;
                equations.curvature[Math.max(upper, lower)][Math.min(upper, lower)] -= weight;
                equations.descent[lower] += pull;
            }
        }
    }

    private double figure(int index, double[] vector) {
        return vector[uppers[index]] - (lowers[index] < 0 ? 0 : vector[lowers[index]]);
    }
}
