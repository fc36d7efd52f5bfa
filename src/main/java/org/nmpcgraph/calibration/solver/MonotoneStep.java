package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Finds the damped Gauss-Newton step that keeps every function monotone, by the primal-dual active-set method: the
 * orderings that bind are held by stiff springs, and the set is corrected until it no longer changes. A spring, unlike
 * an equation, does no harm where the binding orderings of a surface are redundant.
 */
public final class MonotoneStep {
    private static final double STIFFNESS = 1e6;
    private static final int MOST_CORRECTIONS = 8;

    private final List<Ordering> orderings = new ArrayList<>();

    /** Kept from step to step, since it changes little. */
    private final Set<Ordering> binding = new LinkedHashSet<>();

    private final int[] offsets;
    private final double keptSlope;

    /** The regressors' weights, which come after so many constants, are linear and need no damping. */
    private final int damped;

    /** A step leaves at least the given share of any slope. */
    public MonotoneStep(Constants shape, double keptSlope) {
        this.keptSlope = keptSlope;
        offsets = shape.offsets();
        for (int link = 0; link < shape.functions().size(); link++) {
            for (Ordering ordering : shape.functions().get(link).orderings()) {
                orderings.add(ordering.shiftedBy(offsets[link]));
            }
        }
        double[] vector = shape.toVector();
        damped = vector.length;
        orderings.stream().filter(own -> own.slack(vector) <= own.margin()).forEach(binding::add);
    }

    /** The constants after the step, or nothing if the equations are too ill conditioned for this damping. */
    public Optional<double[]> from(double[] vector, NormalEquations equations, double damping) {
        // All coefficients of a function are damped alike, so that those with no data of their own stay put too.
        double[] weights = equations.usualCurvature(offsets);
        DMatrixRMaj curvature = equations.matrix();
        for (int row = 0; row < vector.length; row++) {
            curvature.add(row, row, (row < damped ? damping * weights[row] : 0) + 1e-9 * curvature.get(row, row));
        }
        DMatrixRMaj moved = new DMatrixRMaj(vector.length, 1);
        for (int correction = 0; correction < MOST_CORRECTIONS; correction++) {
            DMatrixRMaj matrix = curvature.copy();
            DMatrixRMaj rightSide = new DMatrixRMaj(equations.descent);
            for (Ordering ordering : binding) {
                int[] ends = IntStream.of(ordering.lower(), ordering.upper())
                        .filter(end -> end != Ordering.ZERO)
                        .toArray();
                double spring = STIFFNESS * (1 + damping) * weights[ends[0]]
                        + 100
                                * IntStream.of(ends)
                                        .mapToDouble(end -> curvature.get(end, end))
                                        .sum();
                for (int end : ends) {
                    double pull = spring * (1 - keptSlope) * ordering.slack(vector);
                    rightSide.add(end, 0, end == ordering.upper() ? -pull : pull);
                    IntStream.of(ends).forEach(other -> matrix.add(end, other, end == other ? spring : -spring));
                }
            }
            if (!CommonOps_DDRM.solveSPD(matrix, rightSide, moved)) {
                return Optional.empty();
            }
            Vectors.addMultiple(1, vector, moved.data);
            // An ordering binds if it is violated: one held by a spring stays slightly so as long as the spring pushes.
            List<Ordering> violated = orderings.stream()
                    .filter(own -> own.slack(moved.data) < keptSlope * own.slack(vector))
                    .toList();
            boolean released = binding.retainAll(new HashSet<>(violated));
            if (!binding.addAll(violated) && !released) {
                break;
            }
        }
        Ordering.enforce(orderings, moved.data);
        return Optional.of(moved.data);
    }
}
