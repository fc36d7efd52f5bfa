package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.LawFit;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;

/** First guesses at a formula's constants: those with which it passes near a straight line through the data. */
final class LawStarts {
    private static final int POINTS = 16;

    /** A start should bend as its formula does, rather than match the line. */
    private static final double FIRMNESS = 0.1;

    private LawStarts() {}

    /** The line is one of standard scores. */
    static MonotoneFunction near(MonotoneFunction line, FitProblem problem, LearnedLink link) {
        Scaling scaling = problem.network().scaling();
        List<Scale> inputs = scaling.inputsOf(link);
        Scale output = scaling.outputOf(link, problem.network().structure());
        MonotoneFunction target = line.toUser(inputs, output);
        double[] firsts = valuesOn(problem, link, 0);
        double[] seconds = valuesOn(problem, link, inputs.size() - 1);
        double[] targets = Vectors.of(POINTS, point -> target.value(firsts[point], seconds[point]));
        LawFit fit = new LawFit(firsts, seconds, targets, FIRMNESS);
        return fit.nearest(link.law().orElseThrow(), target.axes()).toStandard(inputs, output);
    }

    /** Quantiles of an input's data, or else values within a spread of its center. A second input's are shuffled. */
    private static double[] valuesOn(FitProblem problem, LearnedLink link, int input) {
        Network network = problem.network();
        int node = network.inputOfLink(problem.links().indexOf(link), input);
        double[] scores = problem.measuredAt(node)
                .map(Errors::present)
                .filter(values -> values.length > 0)
                .orElseGet(() -> Vectors.of(2 * POINTS, step -> (step + 1.0) / POINTS - 1));
        double[] sorted = Vectors.map(scores, network.rangeOf(node)::clamp);
        Arrays.sort(sorted);
        Scale scale = network.scaling().inputsOf(link).get(input);
        return Vectors.of(POINTS, point -> {
            long rank = input == 0 ? point : 7 * point % POINTS;
            return scale.toUser(sorted[(int) ((sorted.length - 1) * rank / (POINTS - 1))]);
        });
    }
}
