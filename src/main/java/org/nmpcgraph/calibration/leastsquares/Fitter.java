package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/** One stage of fitting: it places the knots where the inputs now go, sizes the robust loss, and minimises. */
final class Fitter {
    /** Residuals beyond this many robust standard deviations count as gross. */
    private static final double HUBER_LIMIT = 3;

    private static final int MOST_KNOT_SAMPLES = 1000;

    private final Workers workers;
    private final Consumer<Constants> watcher;

    /** A stage's result. Values compare only between fits of one problem and recipe; a failed fit's is infinite. */
    record Fit(Constants constants, double value) {}

    Fitter(Workers workers, Consumer<Constants> watcher) {
        this.workers = workers;
        this.watcher = watcher;
    }

    Fit fit(FitProblem problem, Constants start, Recipe recipe, int mostSteps) {
        GuidedRun run = new GuidedRun(problem, recipe.substeps(), workers);
        Trajectory visited = trace(problem, run, start, recipe.pull()).orElse(null);
        if (visited == null) {
            return new Fit(start, Double.POSITIVE_INFINITY);
        }
        Constants placed = placeKnots(problem.network(), start, visited, recipe);
        double[] usualState = new double[problem.network().stateCount()];
        Arrays.setAll(
                usualState,
                state -> Scale.of(visited.of(problem.network().nodeOfState(state)))
                        .center());
        Objective objective = new Objective(
                problem,
                run,
                recipe.pull(),
                limits(problem, visited),
                new Penalty(placed, recipe.smoothing(), usualState));
        Objective.Point best = new LevenbergMarquardt(objective, placed).minimise(mostSteps, watcher);
        return new Fit(Double.isFinite(best.value()) ? best.constants() : start, best.value());
    }

    /** The values of a run up to the last measurement, or nothing if it fails. */
    static Optional<Trajectory> trace(FitProblem problem, GuidedRun run, Constants constants, double pull) {
        Trajectory trajectory =
                new Trajectory(problem.network().nodeCount(), problem.timeline().rows());
        double[] unlimited = new double[problem.outputs().size()];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        boolean solved = run.run(constants, pull, unlimited, null, new GuidedRun.Observer() {
            @Override
            public void measured(int output, double residual, Simulator simulator) {}

            @Override
            public void rowReached(Simulator simulator) {
                trajectory.record(simulator);
            }
        });
        return solved ? Optional.of(trajectory) : Optional.empty();
    }

    private static double[] limits(FitProblem problem, Trajectory visited) {
        int[] nodes = problem.outputNodes();
        double[] limits = new double[nodes.length];
        for (int output = 0; output < nodes.length; output++) {
            double[] residuals = Errors.between(problem.measured()[output], visited.of(nodes[output]));
            double deviation = Errors.quantile(residuals, 0.8) / 1.28;
            limits[output] = HUBER_LIMIT * (deviation > Objective.LEAST_NOISE ? deviation : Objective.LEAST_NOISE);
        }
        return limits;
    }

    private static Constants placeKnots(Network network, Constants constants, Trajectory visited, Recipe recipe) {
        List<MonotoneFunction> placed = new ArrayList<>();
        for (MonotoneFunction function : constants.functions()) {
            int intervals = function.axes().size() == 1 ? recipe.curveIntervals() : recipe.surfaceIntervals();
            List<Axis> axes = new ArrayList<>();
            for (Axis axis : function.axes()) {
                double[] inputs = visited.visited(network.inputOfLink(placed.size(), axes.size()));
                axes.add(axis.withKnots(Knots.over(thinned(inputs), intervals)));
            }
            placed.add(MonotoneFunction.following(axes, function::value));
        }
        return new Constants(placed, constants.initialState());
    }

    /** Enough of the values to tell their density, and both extremes. */
    private static double[] thinned(double[] values) {
        if (values.length <= MOST_KNOT_SAMPLES) {
            return values;
        }
        double[] sample = new double[MOST_KNOT_SAMPLES];
        // Steps by the golden ratio fall in with no season.
        Arrays.setAll(sample, index -> values[(int) (index * 0.6180339887498949 % 1 * values.length)]);
        for (double value : values) {
            sample[0] = Math.min(sample[0], value);
            sample[1] = Math.max(sample[1], value);
        }
        return sample;
    }
}
