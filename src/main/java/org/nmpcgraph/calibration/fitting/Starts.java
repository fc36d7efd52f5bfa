package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.structure.LearnedLink;

/** Seeded first guesses: straight functions through the middle of the data, with slopes and speeds drawn at random. */
public final class Starts {
    /** Standard scores mostly lie within this. */
    private static final double USUAL_REACH = 3;

    private Starts() {}

    /** Their time constants are spread from one row to a good part of the record, the quickest first. */
    public static List<Constants> draw(FitProblem problem, int count, SplittableRandom random) {
        return IntStream.range(0, count)
                .mapToObj(index -> drawAround((index + random.nextDouble()) / (count + 1), problem, random))
                .toList();
    }

    private static Constants drawAround(double slowness, FitProblem problem, SplittableRandom random) {
        double slowest = Math.log(Math.max(
                2,
                problem.timeline().time(problem.timeline().rows() - 1)
                        / problem.records().size()
                        / 4));
        List<MonotoneFunction> functions = new ArrayList<>();
        for (LearnedLink link : problem.links()) {
            double own = Math.pow(slowness, 1.3) * random.nextDouble(0.3, 1.5);
            // Ahead of a stock whose rate is given by a formula, it is the flows that set the speed.
            boolean isFlow = link.law().isPresent()
                    && problem.network().stateCount() > 0
                    && !problem.network().structure().isMeasured(link.id());
            double gain = link.type() == ComponentType.INTEGRATIVE || isFlow ? Math.exp(-own * slowest) : 1;
            functions.add(LawStarts.near(straight(link, gain, random), problem, link));
        }
        return new Constants(functions, firstState(problem));
    }

    /** The same start with a quarter of every slope that no formula gives. */
    public static Constants weakened(Constants start) {
        List<MonotoneFunction> functions = start.functions().stream()
                .map(function -> function instanceof LawFunction
                        ? function
                        : MonotoneFunction.following(
                                function.axes(), (first, second) -> function.value(first, second) / 4))
                .toList();
        return new Constants(functions, start.initialState());
    }

    /** Nearly flat functions, with which any graph runs. */
    public static Constants still(FitProblem problem) {
        SplittableRandom random = new SplittableRandom(0);
        double gain = 1e-2 / (1 + problem.timeline().time(problem.timeline().rows() - 1));
        return new Constants(
                problem.links().stream()
                        .map(link -> LawStarts.near(straight(link, gain, random), problem, link))
                        .toList(),
                firstState(problem));
    }

    private static MonotoneFunction straight(LearnedLink link, double gain, SplittableRandom random) {
        double first = gain * Math.exp(random.nextDouble(-1.2, 0.2));
        return line(link, first, link.inputs().size() == 1 ? 0 : gain * Math.exp(random.nextDouble(-1.2, 0.2)));
    }

    /** The slopes are sizes: the link gives their directions. */
    public static MonotoneFunction line(LearnedLink link, double firstSlope, double secondSlope) {
        List<Axis> axes = link.directions().stream()
                .map(direction -> new Axis(Knots.even(-USUAL_REACH, USUAL_REACH, 1), direction))
                .toList();
        double first = link.directions().get(0).factor() * firstSlope;
        double second = link.directions().get(axes.size() - 1).factor() * secondSlope;
        return MonotoneFunction.following(axes, (one, other) -> first * one + second * other);
    }

    /** A stock starts where it is known to, or at its first measurement, and else in the middle, unless it would never leave it. */
    public static double[] firstState(FitProblem problem) {
        double[] state = new double[problem.network().stateCount()];
        int[] nodes = problem.outputNodes();
        for (int output = 0; output < nodes.length; output++) {
            int stock = problem.network().stockAt(nodes[output]);
            if (stock >= 0) {
                state[stock] = Arrays.stream(problem.measured()[output])
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(0);
            }
        }
        Network network = problem.network();
        Arrays.setAll(
                state,
                index -> network.knownStart(index)
                        .orElse(
                                network.structure()
                                                .runsByItself(network.stateIds().get(index))
                                        ? USUAL_REACH
                                        : state[index]));
        return state;
    }
}
