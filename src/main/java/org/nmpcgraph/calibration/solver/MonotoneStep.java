package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.model.simulation.Constants;

/**
 * Finds the damped Gauss-Newton step that keeps every function monotone, by the primal-dual active-set method: the
 * orderings that bind are held by stiff springs, and the set is corrected until it no longer changes. A spring,
 * unlike an equation, does no harm where the binding orderings of a surface are redundant.
 */
final class MonotoneStep {
    /**
     * One step leaves at least this share of any slope. A link that went flat at once would cut all before it off
     * from the data, for good.
     */
    private static final double KEPT_SLOPE = 0.25;

    private static final double STIFFNESS = 1e6;
    private static final int MOST_CORRECTIONS = 8;

    private final List<Ordering> orderings = new ArrayList<>();

    /** Kept from step to step, since it changes little. */
    private final boolean[] binding;

    private final int[] offsets;
    private final int size;

    /** The regressors' weights, which come after so many constants, are linear and need no damping. */
    private final int damped;

    private final double[][] matrix;
    private final double[] rightSide;

    MonotoneStep(Unknowns unknowns) {
        Constants shape = unknowns.shape();
        offsets = shape.offsets();
        for (int link = 0; link < shape.functions().size(); link++) {
            for (Ordering ordering : shape.functions().get(link).orderings()) {

                orderings.add(ordering.shiftedBy(offsets[link]));
            }
        }
        double[] vector = shape.toVector();
        size = unknowns.size();
        damped = vector.length;
        binding = new boolean[orderings.size()];
        for (int index = 0; index < binding.length; index++) {
            binding[index] =
                    orderings.get(index).slack(vector) <= orderings.get(index).margin();
        }
        matrix = new double[size][size];
        rightSide = new double[size];
    }

    /** The constants after the step, or nothing if the equations are too ill conditioned for this damping. */
    Optional<double[]> from(double[] vector, NormalEquations equations, double damping) {
        // All coefficients of a function are damped alike, so that those with no data of their own stay put too.
        double[] weights = equations.usualCurvature(offsets);
        double[] moved = new double[size];
        for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
            assemble(vector, equations, weights, damping);
            double[] step = Cholesky.solve(matrix, rightSide).orElse(null);
            if (step == null) {
                return Optional.empty();
            }
            Arrays.setAll(moved, index -> vector[index] + step[index]);
            if (!correctBinding(vector, moved)) {
                break;
            }
        }
        Ordering.enforce(orderings, moved);
        return Optional.of(moved);
    }

    private void assemble(double[] vector, NormalEquations equations, double[] weights, double damping) {
        for (int row = 0; row < size; row++) {
            System.arraycopy(equations.curvature[row], 0, matrix[row], 0, row + 1);
            matrix[row][row] += (row < damped ? damping * weights[row] : 0) + 1e-9 * equations.curvature[row][row];
            rightSide[row] = equations.descent[row];
        }
        for (int index = 0; index < binding.length; index++) {
            if (binding[index]) {
                addSpring(orderings.get(index), vector, equations, weights, damping);
            }
        }
    }

    private void addSpring(
            Ordering ordering, double[] vector, NormalEquations equations, double[] weights, double damping) {
        int last = Math.max(ordering.lower(), ordering.upper());
        int first = Math.min(ordering.lower(), ordering.upper());
        boolean isBound = first == Ordering.ZERO;
        double spring = STIFFNESS * (1 + damping) * weights[last]
                + 100 * (equations.curvature[last][last] + (isBound ? 0 : equations.curvature[first][first]));
        double pull = (last == ordering.upper() ? -spring : spring) * ((1 - KEPT_SLOPE) * ordering.slack(vector));
        matrix[last][last] += spring;
        rightSide[last] += pull;
        if (!isBound) {
            matrix[first][first] += spring;
            matrix[last][first] -= spring;
            rightSide[first] -= pull;
        }
    }

    /** An ordering binds if it is violated: one held by a spring stays slightly so as long as the spring pushes. */
    private boolean correctBinding(double[] vector, double[] moved) {
        boolean changed = false;
        for (int index = 0; index < binding.length; index++) {
            boolean violated = orderings.get(index).slack(moved)
                    < KEPT_SLOPE * orderings.get(index).slack(vector);
            changed |= violated != binding[index];
            binding[index] = violated;
        }
        return changed;
    }
}
