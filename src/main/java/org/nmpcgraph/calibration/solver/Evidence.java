package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.model.statistics.Vectors;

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
        equations.addRidge(penalty.unknowns.shape().offsets(), NormalEquations.RIDGE);
        List<Prior> priors = new ArrayList<>(penalty.others);
        Evidence evidence = null;
        for (int iteration = 0;
                iteration < (priors.stream().anyMatch(Prior::isLearned) ? ITERATIONS : 1);
                iteration++) {
            DMatrixRMaj covariance = equations.matrix();
            if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
                break;
            }
            evidence = under(covariance, priors, penalty.bendings, equations.ridge, vector);
            double[] best = CommonOps_DDRM.mult(covariance, new DMatrixRMaj(equations.descent), null).data;
            Vectors.addMultiple(1, vector, best);
            // The errors that a fit leaves understate the noise, by the constants that it took to get them.
            double count = objective.independentMeasurements();
            double understated = count / Math.max(count - evidence.effectiveConstants, count / 4);
            priors.replaceAll(before -> {
                double determined = Math.max(0, before.rank() - before.decided(covariance, vector));
                Prior after =
                        before.withPrecision(understated * (determined + 1e-4) / (before.squaresIn(best) + 1e-12));
                equations.add(before.figures().apply(vector), after.precision() - before.precision());
                return after;
            });
        }
        return Optional.ofNullable(evidence);
    }

    private static Evidence under(
            DMatrixRMaj covariance, List<Prior> priors, List<Prior> bendings, double[] ridge, double[] vector) {
        Map<String, Double> precisions = new HashMap<>();
        Set<String> dropped = new HashSet<>();
        double left =
                StatUtils.sum(Vectors.of(vector.length, index -> 1 - ridge[index] * covariance.get(index, index)));
        for (Prior prior : priors) {
            double decided = prior.decided(covariance, vector);
            left -= decided;
            precisions.put(prior.key(), prior.precision());
            if (prior.rank() - decided < NOTHING) {
                dropped.add(prior.key());
            }
        }
        for (Prior prior : bendings) {
            double decided = prior.decided(covariance, vector);
            left -= decided;
            double bends = Math.max(0, prior.rank() - decided) + PRIOR_BENDS;
            precisions.put(prior.key(), bends / (prior.squaresIn(vector) + PRIOR_BENDS / USUAL_SMOOTHING));
        }
        return new Evidence(precisions, dropped, Math.max(left, 0));
    }
}
