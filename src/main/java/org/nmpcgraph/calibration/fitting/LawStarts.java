package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.LawFit;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.LearnedLink;

/** First guesses at a formula's constants: those with which it passes near a straight line through the data. */
public final class LawStarts {
    private static final int POINTS = 16;

    /** A start should bend as its formula does, rather than match the line. */
    private static final double FIRMNESS = 0.1;

    private LawStarts() {}

    /** The function that a link starts with in place of a line of standard scores: the line, unless it has a formula. */
    public static MonotoneFunction near(MonotoneFunction line, FitProblem problem, LearnedLink link) {
        return link.law()
                .<MonotoneFunction>map(law -> {
                    List<Scale> inputs = problem.network().scaling().inputsOf(link);
                    Scale output = problem.network()
                            .scaling()
                            .outputOf(link, problem.network().structure());
                    MonotoneFunction target = line.toUser(inputs, output);
                    double[] firsts = valuesOn(problem, link, 0);
                    double[] seconds = valuesOn(problem, link, inputs.size() - 1);
                    double[] targets = IntStream.range(0, POINTS)
                            .mapToDouble(point -> target.value(firsts[point], seconds[point]))
                            .toArray();
                    return new LawFit(firsts, seconds, targets, FIRMNESS)
                            .nearest(law, target.axes())
                            .toStandard(inputs, output);
                })
                .orElse(line);
    }

    /** Quantiles of an input's data, or else values within a spread of its center. A second input's are shuffled. */
    private static double[] valuesOn(FitProblem problem, LearnedLink link, int input) {
        int index = problem.links().indexOf(link);
        int node = problem.network().inputOfLink(index, input);
        double[] scores = problem.driverOf(index, input)
                .or(() -> IntStream.range(0, problem.outputs().size())
                        .filter(output -> problem.outputNodes()[output] == node)
                        .mapToObj(output -> Errors.present(problem.measured()[output]))
                        .filter(values -> values.length > 0)
                        .findFirst())
                .orElseGet(() -> IntStream.rangeClosed(1 - POINTS, POINTS)
                        .mapToDouble(step -> (double) step / POINTS)
                        .toArray());
        double[] sorted = Arrays.stream(scores)
                .map(problem.network().rangeOf(node)::clamp)
                .sorted()
                .toArray();
        return IntStream.range(0, POINTS)
                .map(point -> input == 0 ? point : 7 * point % POINTS)
                .mapToDouble(rank -> sorted[(int) ((sorted.length - 1L) * rank / (POINTS - 1))])
                .map(problem.network().scaling().inputsOf(link).get(input)::toUser)
                .toArray();
    }
}
