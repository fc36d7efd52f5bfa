package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.Recipe;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * What one stage minimises: for each output its number of independent records times the logarithm of its mean weighted
 * square, plus the penalty. The logarithm weighs each output by its own noise. One thread owns it.
 */
public final class Objective {
    /** Below this standard deviation an output counts as fitted perfectly, and gains no more weight. */
    public static final double LEAST_NOISE = 2e-4;

    private final FitProblem problem;
    private final GuidedRun run;
    private final Penalty penalty;
    private final int[] records;
    private final double persistence;

    /** For each output and row. Their geometric mean is 1, so that the objective is a likelihood under any of them. */
    private final double[][] weights;

    /**
     * A point and what the objective makes of it.
     *
     * @param variances each output's mean weighted square
     * @param value infinite if the run failed
     */
    public record Point(Constants constants, double[] variances, double value) {}

    /** With no guide the run is free, and the values that it visited weigh its rows. */
    public Objective(
            FitProblem problem,
            Recipe recipe,
            @Nullable FilteredRun guide,
            Trajectory visited,
            Penalty penalty,
            Workers workers) {
        this.problem = problem;
        this.penalty = penalty;
        run = new GuidedRun(problem, recipe.substeps(), guide, workers);
        persistence = recipe.persistence();
        records = Arrays.stream(problem.measured()).mapToInt(Errors::count).toArray();
        weights = new double[records.length][problem.timeline().rows()];
        for (int output = 0; output < records.length; output++) {
            if (guide == null) {
                weights[output] =
                        LevelWeights.of(problem.measured()[output], visited.of(problem.outputNodes()[output]));
            } else {
                weigh(guide.updates()[output], weights[output]);
            }
        }
    }

    private static void weigh(ExtendedKalmanFilter.@Nullable Update[] updates, double[] weights) {
        double mean = Errors.geometricMean(
                Arrays.stream(updates).filter(Objects::nonNull).mapToDouble(ExtendedKalmanFilter.Update::weight));
        Arrays.setAll(weights, row -> updates[row] == null ? 1 : updates[row].weight() / mean);
    }

    Network network() {
        return problem.network();
    }

    public double independentRecords() {
        return Arrays.stream(records).sum() / persistence;
    }

    /** The outputs' errors in one geometric mean. */
    public double errorAt(Point point) {
        return Math.exp((point.value() - penalty.of(point.constants())) / (2 * independentRecords()));
    }

    Point at(Constants constants) {
        double[] variances = new double[records.length];
        boolean solved = run.run(
                constants,
                (output, row, residual, none) -> variances[output] += weights[output][row] * residual * residual);
        double value = penalty.of(constants);
        for (int output = 0; output < records.length; output++) {
            variances[output] = variances[output] / Math.max(records[output], 1) + LEAST_NOISE * LEAST_NOISE;
            value += records[output] / persistence * Math.log(variances[output]);
        }
        return new Point(constants, variances, solved && !Double.isNaN(value) ? value : Double.POSITIVE_INFINITY);
    }

    /** Fills the equations with the model of the errors alone, around a point of finite value. */
    void lineariseErrors(Point point, NormalEquations equations) {
        equations.clear();
        run.differentiate(
                point.constants(),
                (output, row, residual, derivatives) -> equations.add(
                        derivatives, residual, weights[output][row] / (point.variances()[output] * persistence)));
        equations.finishData();
    }

    Penalty penalty() {
        return penalty;
    }
}
