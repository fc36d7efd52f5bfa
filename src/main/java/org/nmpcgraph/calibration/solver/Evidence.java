package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmpcgraph.model.simulation.Jacobian;

/**
 * How much of each thing the history supports, by MacKay's rule: the precision of a group of constants is the number of
 * them that the data determine, over the square of the size that they gave it. What only fits noise is thus shrunk
 * away, be it a bend, a link or a season, and what is real is let be.
 *
 * @param precisions by key
 * @param dropped the keys of the groups that are shrunk to nothing
 * @param effectiveConstants how many constants the data determine
 */
public record Evidence(Map<String, Double> precisions, Set<String> dropped, double effectiveConstants) {
    private static final int ITERATIONS = 8;

    /** A group is gone once less than this much of one constant is left of it. */
    private static final double NOTHING = 0.05;

    /** The weight on roughness that is assumed where the data say nothing, and as how many bends that counts. */
    private static final double USUAL_SMOOTHING = 10;

    private static final double PRIOR_BENDS = 0.5;

    /** Estimates from the equations around a point, which hold the penalty. They are spoiled. */
    static Optional<Evidence> of(Objective objective, NormalEquations equations, double[] vector) {
        Penalty penalty = objective.penalty();
        equations.addRidge(penalty.unknowns().shape().offsets(), NormalEquations.RIDGE);
        List<Shrinkage> shrinkages = new ArrayList<>(penalty.shrinkages);
        boolean adapts = shrinkages.stream()
                .anyMatch(own -> own.allowed().min() < own.allowed().max());
        Evidence evidence = null;
        for (int iteration = 0; iteration < (adapts ? ITERATIONS : 1); iteration++) {
            double[][] covariance = Cholesky.inverse(equations.curvature).orElse(null);
            if (covariance == null) {
                break;
            }
            evidence = under(covariance, penalty, shrinkages, equations, vector);
            double[] best = Cholesky.times(covariance, equations.descent);
            Jacobian.addMultiple(1, vector, best);
            // The errors that a fit leaves understate the noise, by the constants that it took to get them.
            double count = objective.independentMeasurements();
            double understated = count / Math.max(count - evidence.effectiveConstants, count / 4);
            for (int index = 0; index < shrinkages.size(); index++) {
                Shrinkage before = shrinkages.get(index);
                Shrinkage after = before.withPrecision(
                        understated * (before.determined(covariance) + 1e-4) / (before.squaresIn(best) + 1e-12));
                after.addTo(equations, vector, after.precision() - before.precision());
                shrinkages.set(index, after);
            }
        }
        return Optional.ofNullable(evidence);
    }

    private static Evidence under(
            double[][] covariance,
            Penalty penalty,
            List<Shrinkage> shrinkages,
            NormalEquations equations,
            double[] vector) {
        Map<String, Double> precisions = new HashMap<>();
        Set<String> dropped = new HashSet<>();
        double determined = IntStream.range(0, vector.length)
                .mapToDouble(index -> 1 - equations.ridge[index] * covariance[index][index])
                .sum();
        determined -= penalty.knownStarts();
        for (Shrinkage shrinkage : shrinkages) {
            double own = shrinkage.determined(covariance);
            determined -= shrinkage.uppers().length - own;
            precisions.put(shrinkage.key(), shrinkage.precision());
            if (own < NOTHING) {
                dropped.add(shrinkage.key());
            }
        }
        for (Penalty.Bending bending : penalty.bendings) {
            double smoothed = smoothedOf(bending, covariance, vector);
            determined -= smoothed;
            if (bending.isLearned()) {
                double bends = Math.max(0, bending.size() - 2 * bending.axes() - smoothed);
                double roughness = bending.roughness().of(bending.coefficientsIn(vector));
                precisions.put(bending.key(), (bends + PRIOR_BENDS) / (roughness + PRIOR_BENDS / USUAL_SMOOTHING));
            }
        }
        return new Evidence(precisions, dropped, Math.max(determined, 0));
    }

    /** The trace of one function's block of the covariance times its penalty: how many bends the penalty decides. */
    private static double smoothedOf(Penalty.Bending bending, double[][] covariance, double[] vector) {
        NormalEquations penalty = new NormalEquations(bending.size());
        bending.roughness().addTo(penalty, 0, bending.coefficientsIn(vector), bending.weight());
        double sum = 0;
        for (int row = 0; row < penalty.size(); row++) {
            for (int column = 0; column <= row; column++) {
                sum += (column == row ? 1 : 2)
                        * penalty.curvature[row][column]
                        * covariance[bending.offset() + row][bending.offset() + column];
            }
        }
        return sum;
    }
}
