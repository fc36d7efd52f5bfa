package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * What one round minimises: for each output its number of independent measurements times the logarithm of its mean
 * square error, plus what its heavy tails cost, plus the penalty. The logarithm weighs each output by its own noise. One thread owns it.
 */
public final class Objective {
    /** Below this standard deviation an output counts as fitted perfectly, and gains no more weight. */
    private static final double LEAST_NOISE = 2e-4;

    private final GuidedRun run;
    private final Penalty penalty;
    private final int[] counts;
    private final double persistence;

    /** For each output and row. Their geometric mean is 1, so that the objective is a likelihood under any of them. */
    private final double[][] scales;

    /** Of each output's scaled errors when the round began, which settles where the heavy tails begin. */
    private final double[] deviations;

    /**
     * A point and what the objective makes of it.
     *
     * @param variances each output's mean square error, with none beyond the limit of the heavy tails
     * @param value infinite if the run failed
     */
    public record Point(double[] vector, double[] variances, double value) {}

    /**
     * Takes the run whose gains are kept.
     *
     * @param persistence how many measurements tell as much as one independent measurement would
     * @param trustsAll whether the errors have no heavy tails
     */
    public Objective(
            FitProblem problem,
            Simulator simulator,
            FilteredRun guide,
            Penalty penalty,
            double persistence,
            boolean trustsAll) {
        this.penalty = penalty;
        this.persistence = persistence;
        run = new GuidedRun(problem, penalty.unknowns, simulator, guide);
        counts = Arrays.stream(problem.measured()).mapToInt(Errors::count).toArray();
        scales = new double[counts.length][];
        deviations = new double[counts.length];
        for (int output = 0; output < counts.length; output++) {
            double[] sizes = guide.eachOf(output, update -> Math.sqrt(update.variance()));
            double usual = Errors.geometricMean(Arrays.stream(Errors.present(sizes)));
            scales[output] = Vectors.map(sizes, size -> usual / size);
            deviations[output] = trustsAll
                    ? Double.POSITIVE_INFINITY
                    : Math.max(LEAST_NOISE, usual * HeavyTails.deviationOf(guide.scoresOf(output)));
        }
    }

    public double independentMeasurements() {
        return Arrays.stream(counts).sum() / persistence;
    }

    Penalty penalty() {
        return penalty;
    }

    Point at(double[] vector) {
        double[] variances = new double[counts.length];
        double[] tails = new double[counts.length];
        boolean solved = run.run(vector, false, (output, row, residual, none) -> {
            double error = scales[output][row] * residual;
            double square = error * error * HeavyTails.weight(error, deviations[output]);
            variances[output] += square;
            tails[output] += HeavyTails.loss(error, deviations[output]) - square;
        });
        double value = penalty.all()
                .mapToDouble(prior -> prior.precision() * prior.squaresIn(vector))
                .sum();
        for (int output = 0; output < counts.length; output++) {
            variances[output] = variances[output] / Math.max(counts[output], 1) + LEAST_NOISE * LEAST_NOISE;
            value += (counts[output] * Math.log(variances[output]) + tails[output] / Math.pow(deviations[output], 2))
                    / persistence;
        }
        return new Point(vector, variances, solved && !Double.isNaN(value) ? value : Double.POSITIVE_INFINITY);
    }

    /** The model of the objective around a point of finite value. */
    NormalEquations linearise(Point point) {
        NormalEquations equations = new NormalEquations(point.vector().length);
        run.run(point.vector(), true, (output, row, residual, derivatives) -> {
            double scale = scales[output][row];
            double weight = HeavyTails.weight(scale * residual, deviations[output]);
            double variance = weight < 1 ? Math.pow(deviations[output], 2) : point.variances()[output];
            equations.add(derivatives, residual, scale * scale * weight / (variance * persistence));
        });
        equations.finishData();
        penalty.all().forEach(prior -> equations.add(prior.figures().apply(point.vector()), prior.precision()));
        return equations;
    }
}
