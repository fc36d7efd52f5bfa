package org.nmpcgraph.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.model.simulation.Constants;

/**
 * A model's constants as unconstrained numbers, for an optimiser that knows no constraints. A spline coefficient is
 * the logarithm of its rise over its highest lower neighbour, which reaches every monotone spline and no other.
 */
final class FreeConstants {
    /** A flat piece starts with this share of its function's rise, or it could never rise again. */
    private static final double LEAST_RISE = 1e-3;

    private final Constants shape;
    private final List<Ordering> orderings = new ArrayList<>();

    FreeConstants(Constants shape) {
        this.shape = shape;
        for (int link = 0; link < shape.functions().size(); link++) {
            for (Ordering ordering : Ordering.of(shape.functions().get(link).axes())) {
                orderings.add(ordering.shiftedBy(shape.offsets()[link]));
            }
        }
    }

    /** The numbers that stand for the constants it was made from. */
    double[] start() {
        double[] vector = shape.toVector();
        double[] free = vector.clone();
        orderings.forEach(ordering -> free[ordering.upper()] = Double.POSITIVE_INFINITY);
        int[] offsets = shape.offsets();
        double[] leastRise = new double[vector.length];
        for (int link = 0; link + 1 < offsets.length; link++) {
            var coefficients =
                    Arrays.stream(vector, offsets[link], offsets[link + 1]).summaryStatistics();
            double rise = Math.max(coefficients.getMax() - coefficients.getMin(), Double.MIN_NORMAL);
            Arrays.fill(leastRise, offsets[link], offsets[link + 1], LEAST_RISE * rise);
        }
        for (Ordering ordering : orderings) {
            int upper = ordering.upper();
            double rise = Math.max(vector[upper] - vector[ordering.lower()], leastRise[upper]);
            free[upper] = Math.min(free[upper], Math.log(rise));
        }
        return free;
    }

    Constants constants(double[] free) {
        double[] vector = free.clone();
        orderings.forEach(ordering -> vector[ordering.upper()] = Double.NEGATIVE_INFINITY);
        for (Ordering ordering : orderings) {
            int upper = ordering.upper();
            vector[upper] = Math.max(vector[upper], vector[ordering.lower()] + Math.exp(free[upper]));
        }
        return shape.withVector(vector);
    }
}
