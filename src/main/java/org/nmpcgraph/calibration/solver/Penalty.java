package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;

/** What the objective holds against a fit apart from its errors: bends, sizes, and a far-fetched start. */
public final class Penalty {
    /** On the square of a function's whole rise. It only keeps links from growing huge and cancelling. */
    private static final double SIZE_WEIGHT = 0.002;

    /**
     * For links that are drawn to oppose each other. A large slope that they cancel would make each look smooth, so
     * their size has to cost about as much as their bends do.
     */
    private static final double OPPOSED_SIZE_WEIGHT = 0.2;

    /** A group of regressors is first expected to move its output by about a spread, and never by much more. */
    private static final double FIRST_PRECISION = 1;

    private static final double LEAST_PRECISION = 0.3;

    /** It leaves a figure no room. */
    static final double RIGID = 1e8;

    /** Light, since a bend that is smoothed away at first is slow to come back. */
    private static final double FIRST_SMOOTHING = 0.3;

    /** Keeps a function straight, but for the product in a surface. */
    private static final double STRAIGHTENING = 1e4;

    /** A function that moves its output by a thousandth of a spread is as good as flat. */
    private static final double FLAT_VARIANCE = 1e-6;

    final List<Bending> bendings = new ArrayList<>();
    final List<Shrinkage> shrinkages = new ArrayList<>();
    private final FitProblem problem;
    private final Unknowns unknowns;
    private final StartPrior start;

    /** The weight on one function's roughness, whose coefficients lie from an offset on. */
    record Bending(String key, Roughness roughness, int offset, int size, int axes, double weight) {
        double[] coefficientsIn(double[] vector) {
            return Arrays.copyOfRange(vector, offset, offset + size);
        }

        /** Only a function with inner knots may bend. */
        boolean isLearned() {
            return weight != STRAIGHTENING;
        }
    }

    /**
     * @param shape the functions on their knots. One with no inner knots is held straight.
     * @param precisions by key, as far as they are known
     * @param flat the arrows that are held flat
     */
    public Penalty(
            FitProblem problem,
            Constants shape,
            Map<String, Double> precisions,
            Set<LinkInput> flat,
            StartPrior start) {
        this.problem = problem;
        this.start = start;
        unknowns = new Unknowns(shape, problem.regressors());
        int[] offsets = shape.offsets();
        for (int link = 0; link < shape.functions().size(); link++) {
            if (problem.links().get(link).law().isEmpty()) {
                addBending(link, shape.functions().get(link), offsets[link], precisions);
                addSize(link, shape.functions().get(link), offsets[link], precisions);
            }
        }
        // A formula that is made flat stays so, whatever its constants.
        flat.stream()
                .filter(arrow -> problem.links().get(arrow.link()).law().isEmpty())
                .sorted(Comparator.comparingInt(LinkInput::link).thenComparingInt(LinkInput::input))
                .forEach(arrow -> holdFlat(arrow, shape.functions().get(arrow.link()), offsets[arrow.link()]));
        for (int group = 0; group < problem.regressors().size(); group++) {
            String key = problem.regressors().get(group).key();
            int[] places = IntStream.range(unknowns.firstWeightOf(group), unknowns.firstWeightOf(group + 1))
                    .toArray();
            shrinkages.add(new Shrinkage(
                    key,
                    places,
                    Arrays.stream(places).map(place -> -1).toArray(),
                    precisions.getOrDefault(key, FIRST_PRECISION),
                    new Range(LEAST_PRECISION, RIGID)));
        }
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    long knownStarts() {
        return Arrays.stream(start.weights()).filter(weight -> weight == RIGID).count();
    }

    private void addBending(int link, MonotoneFunction function, int offset, Map<String, Double> precisions) {
        LearnedLink learned = problem.links().get(link);
        // A rate adds up over the rows, so a far smaller one tells.
        int rows = learned.type() == ComponentType.INTEGRATIVE ? problem.lastMeasuredRow() + 1 : 1;
        boolean bends = function.axes().stream().anyMatch(axis -> axis.knots().breakpoints().length > 2);
        String key = Fit.keyOfBends(learned.id());
        bendings.add(new Bending(
                key,
                new Roughness(function.axes(), FLAT_VARIANCE / rows),
                offset,
                function.size(),
                function.axes().size(),
                bends ? precisions.getOrDefault(key, FIRST_SMOOTHING) : STRAIGHTENING));
    }

    /** Only a link from a driver straight into an output has a size of its own. Elsewhere the next link makes up for it. */
    private void addSize(int link, MonotoneFunction function, int offset, Map<String, Double> precisions) {
        Structure structure = problem.network().structure();
        String id = problem.links().get(link).id();
        boolean isOpposed = structure.graph().get(id) instanceof Coupling coupling
                && !coupling.straight()
                && (LinkPatterns.isValley(structure.graph(), id)
                        || CalendarDrivers.isOneOfSeveralWaves(structure.graph(), coupling));
        double least = isOpposed ? OPPOSED_SIZE_WEIGHT : SIZE_WEIGHT;
        boolean isDirect = !isOpposed && problem.driverOf(link, 0).isPresent() && addsToOutput(structure, id);
        List<Ordering> orderings = Ordering.of(function.axes());
        Shrinkage size = new Shrinkage(
                Fit.keyOfSize(id),
                new int[] {offset + orderings.get(orderings.size() - 1).upper()},
                new int[] {offset + orderings.get(0).lower()},
                least,
                new Range(least, isDirect ? RIGID : least));
        shrinkages.add(size.withPrecision(precisions.getOrDefault(size.key(), least)));
    }

    private static boolean addsToOutput(Structure structure, String id) {
        Set<String> sums = Digraph.reach(
                List.of(id),
                term -> Ids.of(structure.readersOf(term).stream()
                        .filter(ComponentType.SUMMATOR::matches)
                        .toList()));
        return sums.stream().anyMatch(structure::isMeasured);
    }

    private void holdFlat(LinkInput arrow, MonotoneFunction function, int offset) {
        List<Ordering> along = Ordering.of(function.axes()).stream()
                .filter(ordering -> ordering.axis() == arrow.input())
                .map(ordering -> ordering.shiftedBy(offset))
                .toList();
        shrinkages.add(new Shrinkage(
                "flatness",
                along.stream().mapToInt(Ordering::upper).toArray(),
                along.stream().mapToInt(Ordering::lower).toArray(),
                RIGID,
                new Range(RIGID, RIGID)));
    }

    /** The part that is on the regressors' weights. */
    public static double ofWeights(Fit fit) {
        return new TreeMap<>(fit.weights())
                .entrySet().stream()
                        .mapToDouble(group -> fit.precisions().getOrDefault(group.getKey(), FIRST_PRECISION)
                                * Errors.dot(group.getValue(), group.getValue()))
                        .sum();
    }

    double of(double[] vector) {
        double sum = 0;
        for (Bending bending : bendings) {
            sum += bending.weight() * bending.roughness().of(bending.coefficientsIn(vector));
        }
        for (Shrinkage shrinkage : shrinkages) {
            sum += shrinkage.precision() * shrinkage.squaresIn(vector);
        }
        int first = unknowns.firstWeightOf(0) - start.weights().length;
        for (int state = 0; state < start.weights().length; state++) {
            sum += start.weights()[state] * Math.pow(vector[first + state] - start.expected()[state], 2);
        }
        return sum;
    }

    void addTo(NormalEquations equations, double[] vector) {
        bendings.forEach(bending -> bending.roughness()
                .addTo(equations, bending.offset(), bending.coefficientsIn(vector), bending.weight()));
        shrinkages.forEach(shrinkage -> shrinkage.addTo(equations, vector, shrinkage.precision()));
        int first = unknowns.firstWeightOf(0) - start.weights().length;
        for (int state = 0; state < start.weights().length; state++) {
            equations.curvature[first + state][first + state] += start.weights()[state];
            equations.descent[first + state] -=
                    start.weights()[state] * (vector[first + state] - start.expected()[state]);
        }
    }

    /** Keeps a starting state within its range, and at its value where that is known. */
    double[] withStateInRange(double[] vector) {
        Network network = problem.network();
        int first = unknowns.firstWeightOf(0) - network.stateCount();
        for (int state = 0; state < network.stateCount(); state++) {
            vector[first + state] = network.knownStart(state)
                    .orElse(network.rangeOf(network.nodeOfState(state)).clamp(vector[first + state]));
        }
        return vector;
    }
}
