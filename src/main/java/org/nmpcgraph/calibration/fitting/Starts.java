package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.LearnedLink;

/** Seeded first guesses: straight functions through the middle of the data, with slopes and speeds drawn at random. */
public final class Starts {
    /** Standard scores mostly lie within this. */
    private static final double USUAL_REACH = 3;

    private Starts() {}

    /** Their time constants are spread from one row to a good part of the record, the quickest first. */
    public static List<Fit> draw(FitProblem problem, int count, SplittableRandom random) {
        double slowest =
                Math.max(2, lengthOf(problem) / problem.timeline().records().size() / 4);
        List<Fit> starts = new ArrayList<>();
        while (starts.size() < count) {
            double slowness = Math.pow((starts.size() + random.nextDouble()) / (count + 1), 1.3);
            starts.add(of(problem, random, link -> {
                double speed = Math.pow(slowest, -slowness * random.nextDouble(0.3, 1.5));
                // Ahead of a stock whose rate is given by a formula, it is the flows that set the speed.
                boolean isFlow = link.law().isPresent()
                        && problem.network().stateCount() > 0
                        && !problem.network().structure().isMeasured(link.id());
                return link.type() == ComponentType.INTEGRATIVE || isFlow ? speed : 1;
            }));
        }
        return starts;
    }

    /** Nearly flat functions, with which any graph runs. */
    public static Fit still(FitProblem problem) {
        return of(problem, new SplittableRandom(0), link -> Thresholds.NEGLIGIBLE / (1 + lengthOf(problem)));
    }

    private static double lengthOf(FitProblem problem) {
        return problem.timeline().time(problem.timeline().rows() - 1);
    }

    private static Fit of(FitProblem problem, SplittableRandom random, ToDoubleFunction<LearnedLink> gainOf) {
        List<MonotoneFunction> functions = new ArrayList<>();
        for (LearnedLink link : problem.links()) {
            double gain = gainOf.applyAsDouble(link);
            functions.add(line(problem, link, () -> gain * Math.exp(random.nextDouble(-1.2, 0.2))));
        }
        return Fit.untried(new Constants(functions, firstState(problem)), 1);
    }

    /** The same start with a quarter of every slope that no formula gives. */
    public static Constants weakened(Constants start) {
        List<MonotoneFunction> functions = new ArrayList<>(start.functions());
        functions.replaceAll(own -> own instanceof LawFunction
                ? own
                : own.withCoefficients(Vectors.map(own.coefficients(), value -> value / 4)));
        return new Constants(functions, start.initialState());
    }

    /** Or the formula's nearest to it. The slope along each input is a size: the link gives its direction. */
    public static MonotoneFunction line(FitProblem problem, LearnedLink link, DoubleSupplier slope) {
        Knots ends = Knots.even(-USUAL_REACH, USUAL_REACH, 1);
        List<Axis> axes =
                link.directions().stream().map(own -> new Axis(ends, own)).toList();
        double[] slopes = Arrays.copyOf(Vectors.of(link.directions(), own -> own.factor() * slope.getAsDouble()), 2);
        MonotoneFunction line = MonotoneFunction.following(axes, (one, other) -> slopes[0] * one + slopes[1] * other);
        return link.law().isPresent() ? LawStarts.near(line, problem, link) : line;
    }

    /**
     * A stock starts where it is known to, or at its first measurement, and else in the middle, unless it would never
     * leave it.
     */
    public static double[] firstState(FitProblem problem) {
        Network network = problem.network();
        return Vectors.of(network.stateCount(), state -> {
            int node = network.nodeOfState(state);
            double first = problem.measuredAt(node)
                    .filter(any -> network.stockAt(node) >= 0)
                    .map(own -> Errors.filled(own)[0])
                    .orElse(0.0);
            return network.knownStart(state)
                    .orElse(network.structure().runsByItself(network.ownerOf(node)) ? USUAL_REACH : first);
        });
    }
}
