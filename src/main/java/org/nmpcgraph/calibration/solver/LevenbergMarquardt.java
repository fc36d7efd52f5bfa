package org.nmpcgraph.calibration.solver;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.statistics.Errors;

/** Minimises an objective over monotone splines on fixed knots. */
public final class LevenbergMarquardt {
    private static final double FIRST_DAMPING = 1e-2;
    private static final double LEAST_DAMPING = 1e-9;
    private static final int MOST_REFUSALS = 7;

    /** The fall of the objective for each measurement below which a step counts as idle: 0.02% of the error. */
    private static final double IDLE_FALL = 4e-4;

    private final Objective objective;
    private final MonotoneStep step;
    private final NormalEquations equations;
    private final boolean isLinear;
    private Objective.Point point;
    private double[] linearisedAt;
    private double damping;

    /** Errors that are linear in the constants need no damping to begin with. */
    public LevenbergMarquardt(Objective objective, double[] start, boolean isLinear) {
        this.objective = objective;
        this.isLinear = isLinear;
        step = new MonotoneStep(objective.penalty().unknowns());
        equations = new NormalEquations(start.length);
        point = objective.at(start);
        linearisedAt = start;
        damping = isLinear ? NormalEquations.RIDGE : FIRST_DAMPING;
    }

    /** Passes the checkpoint before each step, and returns the last point. */
    public Objective.Point minimise(int mostSteps, Runnable checkpoint) {
        int idleSteps = 0;
        boolean movable = equations.size() > 0 && Double.isFinite(point.value());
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
        return Evidence.of(objective, equations, linearisedAt);
    }

    /** Departures from the point: each is the whole step to the best one, plus as much as the data leave that in doubt. Call it last. */
    public List<double[]> draws(int count, double ridge, SplittableRandom random) {
        objective.linearise(point, equations);
        equations.addRidge(objective.penalty().unknowns().shape().offsets(), ridge);
        Optional<double[]> toBest =
                Cholesky.inverse(equations.curvature).map(covariance -> Cholesky.times(covariance, equations.descent));
        List<double[]> draws = Cholesky.draws(equations.curvature, count, random);
        toBest.ifPresent(whole -> draws.forEach(draw -> Jacobian.addMultiple(1, whole, draw)));
        return draws;
    }

    private boolean takeStep() {
        objective.linearise(point, equations);
        linearisedAt = point.vector();
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            double[] moved = step.from(linearisedAt, equations, damping)
                    .map(objective.penalty()::withStateInRange)
                    .orElse(null);
            Objective.Point trial = moved == null ? point : objective.at(moved);
            if (moved != null && trial.value() < point.value()) {
                double gain = (point.value() - trial.value())
                        / (2 * equations.expectedFall(Errors.between(moved, linearisedAt)));
                damping = Math.max(LEAST_DAMPING, damping * (gain > 0.7 ? 0.3 : gain > 0.3 ? 0.8 : 2));
                point = trial;
                return true;
            }
            damping *= 4 << refusals;
        }
        return false;
    }
}
