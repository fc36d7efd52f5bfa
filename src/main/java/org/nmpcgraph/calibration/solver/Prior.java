package org.nmpcgraph.calibration.solver;

import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A normal prior that draws some figures towards zero: the bends of a function, its size, a group of weights, or a
 * start's distance from where it is expected.
 *
 * @param key what a fit keeps its precision under
 * @param figures at a vector of the unknowns
 * @param rank how many of them are independent
 * @param allowed the precisions that the evidence may choose among
 */
public record Prior(String key, Function<double[], List<Figure>> figures, int rank, double precision, Range allowed) {

    /** One figure, with its slopes by the unknowns at some places. */
    public record Figure(double value, int[] places, double... slopes) {

        /** Given the covariance of the unknowns. */
        double variance(DMatrixRMaj covariance) {
            double sum = 0;
            for (int one = 0; one < places.length; one++) {
                for (int other = 0; other < places.length; other++) {
                    sum += slopes[one] * slopes[other] * covariance.unsafe_get(places[one], places[other]);
                }
            }
            return sum;
        }

        /** The difference of two unknowns that monotonicity keeps in order. */
        static Figure ofRise(int lower, int upper, double[] vector) {
            return new Figure(Math.max(0, vector[upper] - vector[lower]), new int[] {lower, upper}, -1, 1);
        }
    }

    static Prior fixed(Function<double[], List<Figure>> figures, int rank, double precision) {
        return new Prior("", figures, rank, precision, new Range(precision, precision));
    }

    Prior withPrecision(double newPrecision) {
        return new Prior(key, figures, rank, allowed.clamp(newPrecision), allowed);
    }

    boolean isLearned() {
        return allowed.min() < allowed.max();
    }

    double squaresIn(double[] vector) {
        double[] values = Vectors.of(figures.apply(vector), Figure::value);
        return Vectors.dot(values, values);
    }

    /** How many constants it decides in place of the data, given their covariance. */
    double decided(DMatrixRMaj covariance, double[] vector) {
        return precision
                * figures.apply(vector).stream()
                        .mapToDouble(own -> own.variance(covariance))
                        .sum();
    }
}
