package org.nmpcgraph.calibration.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/** Minimises an objective over monotone splines on fixed knots. */
public final class LevenbergMarquardt {
    private static final double FIRST_DAMPING = 1e-2;
    private static final int MOST_REFUSALS = 7;

    /**
     * One step leaves at least this share of any slope. A link that went flat at once would cut all before it off from
     * the data, for good.
     */
    private static final double KEPT_SLOPE = 0.25;

    /** The fall of the objective for each measurement below which a step counts as idle: 0.02% of the error. */
    private static final double IDLE_FALL = 4e-4;

    private final Objective objective;
    private final MonotoneStep step;
    private final boolean isLinear;
    private Objective.Point point;
    private NormalEquations equations;
    private double[] linearisedAt;
    private double damping;

    /** Errors that are linear in the constants need no damping to begin with. */
    public LevenbergMarquardt(Objective objective, double[] start, boolean isLinear) {
        this.objective = objective;
        this.isLinear = isLinear;
        step = new MonotoneStep(objective.penalty().unknowns.shape(), KEPT_SLOPE);
        equations = new NormalEquations(start.length);
        point = objective.at(start);
        linearisedAt = start;
        damping = isLinear ? NormalEquations.RIDGE : FIRST_DAMPING;
    }

    /** Passes the checkpoint before each step, and returns the last point. */
    public Objective.Point minimise(int mostSteps, Runnable checkpoint) {
        int idleSteps = 0;
        boolean movable = linearisedAt.length > 0 && Double.isFinite(point.value());
        // A damped step may be idle only because it is short.
        for (int count = 0; movable && count < mostSteps && idleSteps < (isLinear ? 1 : 2); count++) {
            checkpoint.run();
            double before = point.value();
            movable = takeStep();
            idleSteps = before - point.value() < IDLE_FALL * objective.independentMeasurements() ? idleSteps + 1 : 0;
        }
        return point;
    }

    /** From the equations of the last step. Call it last. */
    public Optional<Evidence> evidence() {
        return linearisedAt.length == 0
                ? Optional.of(new Evidence(Map.of(), Set.of(), 0))
                : Evidence.of(objective, equations, linearisedAt);
    }

    /**
     * Departures from the point: each is the whole step to the best one, plus as much as the data leave that in doubt.
     * The ridge is the share of the usual curvature that holds them back along what the data leave open.
     */
    public List<double[]> draws(int count, double ridge, SplittableRandom random) {
        equations = objective.linearise(point);
        equations.addRidge(objective.penalty().unknowns.shape().offsets(), ridge);
        int size = linearisedAt.length;
        DMatrixRMaj toBest = new DMatrixRMaj(size, 1);
        DMatrixRMaj root = equations.matrix();
        if (size == 0
                || !CommonOps_DDRM.solveSPD(root, new DMatrixRMaj(equations.descent), toBest)
                || !DecompositionFactory_DDRM.chol(false).decompose(root)) {
            return size == 0 ? Collections.nCopies(count, toBest.data) : List.of();
        }

        // The scores are set at right angles, so that a few draws miss no direction by chance.
        DMatrixRMaj even = RandomMatrices_DDRM.orthogonal(
                Math.max(count, size), Math.min(count, size), new Random(random.nextLong()));
        return IntStream.range(0, count)
                .mapToObj(draw -> {
                    double[] own = Vectors.of(size, row -> count < size ? even.get(row, draw) : even.get(draw, row));
                    TriangularSolver_DDRM.solveU(root.data, own, size);
                    return Vectors.of(size, row -> toBest.get(row) + Math.sqrt(even.numRows) * own[row]);
                })
                .toList();
    }

    private boolean takeStep() {
        equations = objective.linearise(point);
        linearisedAt = point.vector();
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            Optional<double[]> moved = step.from(linearisedAt, equations, damping);
            Objective.Point trial = moved.map(objective.penalty()::withStateInRange)
                    .map(objective::at)
                    .orElse(point);
            if (trial.value() < point.value()) {
                double expected = 2 * equations.expectedFall(Errors.between(trial.vector(), linearisedAt));
                double gain = (point.value() - trial.value()) / expected;
                damping *= gain > 0.7 ? 0.3 : gain > 0.3 ? 0.8 : 2;
                point = trial;
                return true;
            }
            damping *= 4 << refusals;
        }
        return false;
    }
}
