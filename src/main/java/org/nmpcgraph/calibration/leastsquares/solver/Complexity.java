package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Constants;

/**
 * How much shape the history supports, function by function, by MacKay's evidence rule: the weight of a function's
 * roughness is the number of its bends that the data determine, over the roughness that they gave it. A bend that
 * only fits noise is thus smoothed away, and a real one is let be.
 *
 * @param smoothing the weight of each function's roughness
 * @param effectiveConstants how many constants the data determine
 */
public record Complexity(double[] smoothing, double effectiveConstants) {
    /** Light, since a bend that is smoothed away at first is slow to come back. */
    private static final double FIRST_SMOOTHING = 0.3;

    /** The weight that is assumed where the data say nothing. */
    private static final double USUAL_SMOOTHING = 10;

    /** As how many determined bends that assumption counts. */
    private static final double PRIOR_BENDS = 0.5;

    /**
     * Errors that persist show that the graph leaves something out, and the rule would let one function bend wildly to
     * stand in for it. So the longer they persist, the more bends are counted for keeping the first weight.
     */
    private static final double DISTRUST_PER_ROW = 1.5;

    private static final double NOISELIKE_PERSISTENCE = 3;
    private static final double MOST_DISTRUST = 8;

    public static Complexity assumed(int links) {
        return uniform(links, FIRST_SMOOTHING);
    }

    public static Complexity uniform(int links, double weight) {
        double[] smoothing = new double[links];
        Arrays.fill(smoothing, weight);
        return new Complexity(smoothing, 0);
    }

    /** Re-estimates from the equations, which hold the penalty under these weights, around a point. */
    Complexity updated(NormalEquations equations, Constants constants, List<Roughness> ofLinks, double persistence) {
        double distrust = Math.min(DISTRUST_PER_ROW * Math.max(0, persistence - NOISELIKE_PERSISTENCE), MOST_DISTRUST);
        int size = equations.size();
        double[] ridge = equations.ridge(constants.offsets());
        DMatrixRMaj covariance = equations.inverse(ridge).orElse(null);
        if (covariance == null) {
            return this;
        }
        double determined = IntStream.range(0, size)
                .mapToDouble(index -> 1 - ridge[index] * covariance.get(index, index))
                .sum();
        int[] offsets = constants.offsets();
        double[] weights = new double[smoothing.length];
        for (int link = 0; link < weights.length; link++) {
            MonotoneFunction function = constants.functions().get(link);
            Roughness roughness = ofLinks.get(link);
            NormalEquations penalty = new NormalEquations(function.size());
            roughness.addTo(penalty, 0, function.coefficients(), smoothing[link]);
            double smoothed = trace(covariance, offsets[link], penalty);
            double bends = Math.max(0, function.size() - 2 * function.axes().size() - smoothed);
            weights[link] = (bends + PRIOR_BENDS + distrust)
                    / (roughness.of(function.coefficients())
                            + PRIOR_BENDS / USUAL_SMOOTHING
                            + distrust / FIRST_SMOOTHING);
            determined -= smoothed;
        }
        return new Complexity(weights, Math.max(determined, 0));
    }

    /** The trace of one function's block of the covariance times its penalty: how many bends the penalty decides. */
    private static double trace(DMatrixRMaj covariance, int offset, NormalEquations penalty) {
        double sum = 0;
        for (int row = 0; row < penalty.size(); row++) {
            for (int column = 0; column <= row; column++) {
                sum += (column == row ? 1 : 2)
                        * penalty.curvature[row][column]
                        * covariance.get(offset + row, offset + column);
            }
        }
        return sum;
    }
}
