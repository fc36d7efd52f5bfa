package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.random.RandomGenerator;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.structure.LearnedLink;

/** Step 2: straight functions in the directions of their arrows, with random slopes. */
final class RandomStart {
    private static final Knots KNOTS = Knots.even(-3, 3, 1);

    private RandomStart() {}

    /** With a gain of 1, stocks take from one row to a tenth of the history to settle. Less makes all flatter. */
    static Constants draw(FitProblem problem, double gain, RandomGenerator random) {
        double slowest = Math.max(2, duration(problem) / 10);
        List<MonotoneFunction> functions = problem.links().stream()
                .map(link -> {
                    boolean isRate = link.type() == ComponentType.INTEGRATIVE;
                    return straight(link, isRate ? gain / Math.pow(slowest, random.nextDouble()) : gain, random);
                })
                .toList();
        return new Constants(functions, new double[problem.network().stateCount()]);
    }

    /** So flat that nothing can run away within the history. */
    static Constants still(FitProblem problem, RandomGenerator random) {
        return draw(problem, 0.01 / (1 + duration(problem)), random);
    }

    private static double duration(FitProblem problem) {
        return problem.timeline().time(problem.timeline().rows() - 1);
    }

    private static MonotoneFunction straight(LearnedLink link, double gain, RandomGenerator random) {
        List<Axis> axes =
                link.directions().stream().map(sign -> new Axis(KNOTS, sign)).toList();
        double first = axes.get(0).direction().factor() * gain * random.nextDouble(0.25, 1);
        double second = axes.get(axes.size() - 1).direction().factor() * gain * random.nextDouble(0.25, 1);
        return MonotoneFunction.following(axes, (x, y) -> first * x + second * y);
    }
}
