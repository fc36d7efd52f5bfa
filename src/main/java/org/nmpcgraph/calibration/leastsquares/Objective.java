package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Sensitivities;

/**
 * What one stage minimises: for each output its number of independent records times the logarithm of its mean Huber loss, plus the
 * penalty. The logarithm weighs each output by its own noise. One thread owns it.
 */
final class Objective {
    /** Below this standard deviation an output counts as fitted perfectly, and gains no more weight. */
    static final double LEAST_NOISE = 1e-3;

    private final FitProblem problem;
    private final GuidedRun run;
    private final double pull;
    private final double[] limits;
    private final Penalty penalty;
    private final int[] records;
    private final double[] persistence;

    /**
     * A point and what the objective makes of it.
     *
     * @param variances each output's mean loss
     * @param value infinite if the run failed
     */
    record Point(Constants constants, double[] variances, double value) {}

    /** The limits are each output's residual beyond which its loss grows only linearly. */
    Objective(FitProblem problem, GuidedRun run, Recipe recipe, double[] limits, Penalty penalty) {
        this.problem = problem;
        this.run = run;
        pull = recipe.pull();
        persistence = recipe.persistence();
        this.limits = limits;
        this.penalty = penalty;
        records = Arrays.stream(problem.measured()).mapToInt(Errors::count).toArray();
    }

    Network network() {
        return problem.network();
    }

    double independentRecords() {
        return IntStream.range(0, records.length)
                .mapToDouble(output -> records[output] / persistence[output])
                .sum();
    }

    /** The outputs' robust errors in one geometric mean. */
    double errorAt(Point point) {
        return Math.exp((point.value() - penalty.of(point.constants())) / (2 * independentRecords()));
    }

    Point at(Constants constants) {
        double[] variances = new double[records.length];
        boolean solved = run.run(constants, pull, limits, null, (output, residual, simulator) -> {
            double size = Math.abs(residual);
            variances[output] += size <= limits[output] ? size * size : limits[output] * (2 * size - limits[output]);
        });
        double value = penalty.of(constants);
        for (int output = 0; output < records.length; output++) {
            variances[output] = variances[output] / Math.max(records[output], 1) + LEAST_NOISE * LEAST_NOISE;
            value += records[output] / persistence[output] * Math.log(variances[output]);
        }
        return new Point(constants, variances, solved && !Double.isNaN(value) ? value : Double.POSITIVE_INFINITY);
    }

    /** Fills the equations with the model of the errors alone, around a point of finite value. */
    void lineariseErrors(Point point, NormalEquations equations) {
        equations.clear();
        Sensitivities sensitivities = Sensitivities.toCoefficientsAndState(
                problem.network(), point.constants().offsets());
        double[] derivatives = new double[equations.size()];
        run.run(point.constants(), pull, limits, sensitivities, (output, residual, simulator) -> {
            sensitivities.ofNode(simulator, run.outputNode(output), derivatives);
            double huberWeight = Math.min(1, limits[output] / Math.abs(residual));
            equations.add(derivatives, residual, huberWeight / (point.variances()[output] * persistence[output]));
        });
        equations.finishData();
    }

    void addPenalty(Point point, NormalEquations equations) {
        penalty.addTo(equations, point.constants());
    }
}
