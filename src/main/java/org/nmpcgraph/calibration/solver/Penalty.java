package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Ordering;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Structure;

/** What the objective holds against a fit apart from its errors: bends, sizes, and a far-fetched start. */
public final class Penalty {
    /** On the square of a function's whole rise. It only keeps links from growing huge and cancelling. */
    private static final double SIZE_WEIGHT = 0.002;

    /**
     * Expects a figure within about two spreads. Learned priors begin with it, since what is shrunk away at first is
     * slow to come back.
     */
    static final double LIGHT = 0.3;

    /** It leaves a figure no room. */
    static final double RIGID = 1e8;

    /** Keeps a function straight, but for the product in a surface. */
    private static final double STRAIGHTENING = 1e4;

    /** A function that moves its output by a thousandth of a spread is as good as flat. */
    public static final double FLAT_VARIANCE = 1e-6;

    final List<Prior> bendings = new ArrayList<>();
    final List<Prior> others = new ArrayList<>();
    final Unknowns unknowns;
    private final FitProblem problem;

    /**
     * A function with no inner knots is held straight.
     *
     * @param precisions by key, as far as they are known
     * @param flat the arrows that are held flat
     */
    public Penalty(
            FitProblem problem,
            Unknowns unknowns,
            Map<String, Double> precisions,
            Set<LinkInput> flat,
            List<Prior> ofStart) {
        this.problem = problem;
        this.unknowns = unknowns;
        others.addAll(ofStart);
        int[] offsets = unknowns.shape().offsets();
        for (int link = 0; link < problem.links().size(); link++) {
            // A formula has no shape to smooth, and one that is made flat stays so whatever its constants.
            if (problem.links().get(link).law().isEmpty()) {
                addFunction(link, unknowns.shape().functions().get(link).axes(), offsets[link], flat);
            }
        }
        for (int group = 0; group < problem.regressors().size(); group++) {
            List<int[]> places = IntStream.range(unknowns.firstWeightOf(group), unknowns.firstWeightOf(group + 1))
                    .mapToObj(place -> new int[] {place})
                    .toList();
            others.add(new Prior(
                    problem.regressors().get(group).key(),
                    vector -> places.stream()
                            .map(own -> new Prior.Figure(vector[own[0]], own, 1))
                            .toList(),
                    places.size(),
                    LIGHT,
                    new Range(LIGHT, RIGID)));
        }
        Stream.of(bendings, others)
                .forEach(priors -> priors.replaceAll(
                        own -> own.withPrecision(precisions.getOrDefault(own.key(), own.precision()))));
    }

    private void addFunction(int link, List<Axis> axes, int offset, Set<LinkInput> flat) {
        String id = problem.links().get(link).id();
        // A rate adds up over the rows, so a far smaller one tells.
        int rows = problem.links().get(link).type() == ComponentType.INTEGRATIVE ? problem.lastMeasuredRow() + 1 : 1;
        Roughness roughness = new Roughness(axes, offset, FLAT_VARIANCE / rows);
        int bends = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact) - 2 * axes.size();
        bendings.add(
                axes.stream().anyMatch(axis -> axis.knots().breakpoints().length > 2)
                        ? new Prior(Fit.keyOfBends(id), roughness::of, bends, LIGHT, new Range(0, RIGID))
                        : Prior.fixed(roughness::of, bends, STRAIGHTENING));
        List<Ordering> orderings =
                Ordering.of(axes).stream().map(own -> own.shiftedBy(offset)).toList();
        int lowest = orderings.get(0).lower();
        int highest = orderings.get(orderings.size() - 1).upper();
        Range sizes = sizesOf(link);
        others.add(new Prior(
                Fit.keyOfSize(id),
                vector -> List.of(Prior.Figure.ofRise(lowest, highest, vector)),
                1,
                sizes.min(),
                sizes));
        orderings.stream()
                .filter(own -> flat.contains(new LinkInput(link, own.axis())))
                .forEach(own -> others.add(Prior.fixed(
                        vector -> List.of(Prior.Figure.ofRise(own.lower(), own.upper(), vector)), 1, RIGID)));
    }

    /** Only a link from a driver straight into an output has a size of its own. Elsewhere the next link makes up for it. */
    private Range sizesOf(int link) {
        Structure structure = problem.network().structure();
        String id = problem.links().get(link).id();
        // A large slope that a valley's two sides cancel would make each look smooth.
        if (structure.graph().get(id) instanceof Coupling arm
                && !arm.straight()
                && LinkPatterns.isValley(structure.graph(), id)) {
            return new Range(LIGHT, LIGHT);
        }
        Set<String> sums = Digraph.reach(
                List.of(id),
                term -> structure.readersOf(term).stream()
                        .filter(ComponentType.SUMMATOR::matches)
                        .map(Component::id)
                        .toList());
        boolean isDirect =
                problem.driverOf(link, 0).isPresent() && sums.stream().anyMatch(structure::isMeasured);
        return new Range(SIZE_WEIGHT, isDirect ? RIGID : SIZE_WEIGHT);
    }

    /** The part that is on the regressors' weights. */
    public static double ofWeights(Fit fit) {
        double sum = 0;
        for (Map.Entry<String, double[]> group : new TreeMap<>(fit.weights()).entrySet()) {
            sum += fit.precisions().getOrDefault(group.getKey(), LIGHT)
                    * Vectors.dot(group.getValue(), group.getValue());
        }
        return sum;
    }

    Stream<Prior> all() {
        return Stream.concat(bendings.stream(), others.stream());
    }

    /** Keeps a starting state within its range, and at its value where that is known. */
    double[] withStateInRange(double[] vector) {
        Network network = problem.network();
        int first = unknowns.firstWeightOf(0) - network.stateCount();
        for (int state = 0; state < network.stateCount(); state++) {
            Range range = network.rangeOf(network.nodeOfState(state));
            vector[first + state] = network.knownStart(state).orElse(range.clamp(vector[first + state]));
        }
        return vector;
    }
}
