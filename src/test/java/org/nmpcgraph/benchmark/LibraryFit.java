package org.nmpcgraph.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.structure.LearnedLink;

/**
 * Calibration as one would write it with a general library: Hipparchus' Levenberg-Marquardt with finite differences,
 * on the engine's own simulator and splines. A start is straight; it is fitted with one interval for each input and
 * then with as many as the default method ended with, the knots placed anew before each stage.
 */
final class LibraryFit {
    private static final int STAGES = 3;
    private static final int ITERATIONS_OF_STAGE = 15;
    private static final double LEAST_GAIN = 1e-3;

    private final FitProblem problem;
    private final Constants reference;
    private final int substeps;
    private final DoubleConsumer errors;
    private final SplittableRandom random = new SplittableRandom(1);

    /** Takes the problem, the step and the numbers of knots from a calibration, and none of what it learned. */
    LibraryFit(Calibration calibration, DoubleConsumer errors) {
        problem = calibration.ensemble().origins().history().plainProblem();
        reference = calibration.ensemble().lead().latest().constants();
        substeps = calibration.ensemble().lead().latest().substeps();
        this.errors = errors;
    }

    void fitFromNewStart() {
        Constants constants = start();
        for (int stage = 0; stage < STAGES; stage++) {
            constants = minimise(withKnotsPlaced(constants, stage > 0));
        }
    }

    /** Slopes near 1, stocks that settle in 2 to 30 rows, and a measured stock at its first measurement. */
    private Constants start() {
        List<MonotoneFunction> functions = new ArrayList<>();
        for (LearnedLink link : problem.links()) {
            List<Axis> axes = link.directions().stream()
                    .map(direction -> new Axis(Knots.even(-3, 3, 1), direction))
                    .toList();
            double slope = link.type() == ComponentType.INTEGRATIVE
                    ? 0.5 / Math.pow(15, random.nextDouble())
                    : random.nextDouble(0.5, 1);
            int first = axes.get(0).direction().factor();
            int second = axes.get(axes.size() - 1).direction().factor();
            functions.add(MonotoneFunction.following(axes, (x, y) -> slope * (first * x + second * y)));
        }
        double[] state = new double[problem.network().stateCount()];
        int measuredStock = problem.network().stockAt(problem.outputNodes()[0]);
        if (measuredStock >= 0) {
            state[measuredStock] = problem.measured()[0][0];
        }
        return new Constants(functions, state);
    }

    private Constants withKnotsPlaced(Constants constants, boolean refined) {
        Trajectory run = Trajectory.of(new Simulator(problem.network(), problem.timeline(), substeps), constants);
        Constants placed = constants;
        for (int link = 0; link < constants.functions().size(); link++) {
            List<Axis> axes = new ArrayList<>();
            for (Axis axis : reference.functions().get(link).axes()) {
                double[] inputs = run.visited(problem.network().inputOfLink(link, axes.size()));
                axes.add(
                        axis.withKnots(Knots.over(inputs, refined ? axis.knots().breakpoints().length - 1 : 1)));
            }
            placed = placed.withFunction(
                    link, MonotoneFunction.following(axes, constants.functions().get(link)::value));
        }
        return placed;
    }

    private Constants minimise(Constants start) {
        FreeConstants free = new FreeConstants(start);
        FiniteDifferences model = new FiniteDifferences(problem, substeps, free, errors);
        var task = new LeastSquaresBuilder()
                .model(model)
                .target(new double[model.size()])
                .start(free.start())
                .lazyEvaluation(true)
                .checker((iteration, previous, current) -> iteration >= ITERATIONS_OF_STAGE)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build();
        var optimum = new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(0.1)
                .withCostRelativeTolerance(LEAST_GAIN)
                .optimize(task);
        return free.constants(optimum.getPoint().toArray());
    }
}
