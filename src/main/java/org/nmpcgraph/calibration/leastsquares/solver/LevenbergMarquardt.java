package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.function.Consumer;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;

/** Minimises an objective over monotone splines on fixed knots. */
public final class LevenbergMarquardt {
    private static final double FIRST_DAMPING = 1e-2;
    private static final double LEAST_DAMPING = 1e-9;
    private static final int MOST_REFUSALS = 7;

    /** The fall of the objective for each record below which a step counts as idle: 0.02% of the error. */
    private static final double IDLE_FALL = 4e-4;

    private static final int MOST_IDLE_STEPS = 2;

    private final Objective objective;
    private final MonotoneStep step;
    private final NormalEquations equations;
    private Objective.Point point;
    private Constants linearisedAt;
    private double damping = FIRST_DAMPING;

    public LevenbergMarquardt(Objective objective, Constants start, MonotoneStep step) {
        this.objective = objective;
        this.step = step;
        equations = new NormalEquations(start.toVector().length);
        point = objective.at(start);
        linearisedAt = start;
    }

    /** Shows the point after each step to the watcher, and returns the last. */
    public Objective.Point minimise(int mostSteps, Consumer<Constants> watcher) {
        int idleSteps = 0;
        boolean movable = equations.size() > 0 && Double.isFinite(point.value());
        for (int count = 0; movable && count < mostSteps && idleSteps < MOST_IDLE_STEPS; count++) {
            double before = point.value();
            movable = takeStep();
            idleSteps = before - point.value() < IDLE_FALL * objective.independentRecords() ? idleSteps + 1 : 0;
            watcher.accept(point.constants());
        }
        return point;
    }

    /** Those of the last step. */
    public NormalEquations equations() {
        return equations;
    }

    /** The complexity, estimated anew from the equations of the last step. */
    public Complexity reestimated(Complexity complexity, double persistence) {
        return complexity.updated(equations, linearisedAt, objective.penalty().roughness(), persistence);
    }

    private boolean takeStep() {
        objective.lineariseErrors(point, equations);

        objective.penalty().addTo(equations, point.constants());
        linearisedAt = point.constants();
        double[] vector = point.constants().toVector();
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            double[] moved = step.from(vector, equations, damping)
                    .map(this::withStateInRange)
                    .orElse(null);
            Objective.Point trial =
                    moved == null ? point : objective.at(point.constants().withVector(moved));
            if (moved != null && trial.value() < point.value()) {
                double gain =
                        (point.value() - trial.value()) / (2 * equations.expectedFall(Errors.between(moved, vector)));
                damping = Math.max(LEAST_DAMPING, damping * (gain > 0.7 ? 0.3 : gain > 0.3 ? 0.8 : 2));
                point = trial;
                return true;
            }
            damping *= 4 << refusals;
        }
        return false;
    }

    private double[] withStateInRange(double[] vector) {
        Network network = objective.network();
        int first = vector.length - network.stateCount();
        for (int state = 0; state < network.stateCount(); state++) {
            vector[first + state] = network.rangeOf(network.nodeOfState(state)).clamp(vector[first + state]);
        }
        return vector;
    }
}
