package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Structure;

/**
 * A piece of a large graph that meets the rest only at measured stocks, whose measurements it takes as drivers. That
 * makes the cost of a fit grow with the number of pieces, and not with its cube.
 *
 * @param links the index in the whole of each of its links
 * @param states and of each of its states
 */
public record Part(FitProblem problem, int[] links, int[] states) {
    /** A graph with no more links than this is fitted whole, which is quick enough and uses the data best. */
    private static final int MOST_LINKS_IN_ONE_GO = 14;

    /** With no graph, each output is a part. */
    public static List<Part> split(FitProblem whole) {
        if (whole.links().isEmpty()
                && whole.network().nodeCount() == 0
                && whole.outputs().size() > 1) {
            return whole.outputs().stream()
                    .map(output -> new Part(
                            problemOf(List.of(output), whole.network(), whole.timeline(), whole),
                            new int[0],
                            new int[0]))
                    .toList();
        }
        List<Graph> pieces = whole.links().size() <= MOST_LINKS_IN_ONE_GO ? List.of() : new Pieces(whole).graphs();
        List<Part> parts = pieces.stream()
                .filter(piece -> pieces.size() > 1)
                .map(piece -> of(problemOf(piece, whole), whole))
                .toList();
        boolean statesMatch =
                parts.stream().flatMapToInt(part -> Arrays.stream(part.states)).allMatch(state -> state >= 0);
        return !parts.isEmpty() && statesMatch ? parts : List.of(of(whole, whole));
    }

    private static Part of(FitProblem own, FitProblem whole) {
        List<String> wholeLinks = whole.links().stream().map(LearnedLink::id).toList();
        return new Part(
                own,
                own.links().stream()
                        .mapToInt(link -> wholeLinks.indexOf(link.id()))
                        .toArray(),
                own.network().stateIds().stream()
                        .mapToInt(whole.network().stateIds()::indexOf)
                        .toArray());
    }

    private static FitProblem problemOf(Graph piece, FitProblem whole) {
        Network network = Network.compile(new Structure(piece), whole.network().scaling());
        List<Parameter> outputs =
                whole.outputs().stream().filter(piece.outputs()::contains).toList();
        return problemOf(outputs, network, whole.timeline().withDrivers(network, id -> givenTo(id, whole)), whole);
    }

    private static FitProblem problemOf(List<Parameter> outputs, Network network, Timeline timeline, FitProblem whole) {
        return new FitProblem(
                network,
                timeline,
                outputs,
                outputs.stream()
                        .map(output -> whole.measured()[whole.outputs().indexOf(output)])
                        .toArray(double[][]::new),
                whole.regressors().stream()
                        .filter(group -> Ids.of(outputs).contains(group.outputId()))
                        .toList());
    }

    /** A driver, or a stock's measurements. A gap takes the value before it, and before the first stands the mean. */
    private static double[] givenTo(String id, FitProblem whole) {
        int node = whole.network().nodeOf(id);
        return whole.timeline().seriesAt(whole.network(), node).orElseGet(() -> {
            double[] scores = whole.measured()[
                    Arrays.stream(whole.outputNodes()).boxed().toList().indexOf(node)];
            double[] held = new double[scores.length];
            Arrays.setAll(held, row -> !Double.isNaN(scores[row]) ? scores[row] : row > 0 ? held[row - 1] : 0);
            return held;
        });
    }

    public Constants takeFrom(Constants ofWhole) {
        return new Constants(
                Arrays.stream(links).mapToObj(ofWhole.functions()::get).toList(),
                Arrays.stream(states)
                        .mapToDouble(state -> ofWhole.initialState()[state])
                        .toArray());
    }

    public Constants putInto(Constants ofWhole, Constants own) {
        List<MonotoneFunction> functions = new ArrayList<>(ofWhole.functions());
        double[] initialState = ofWhole.initialState().clone();
        for (int link = 0; link < links.length; link++) {
            functions.set(links[link], own.functions().get(link));
        }
        for (int state = 0; state < states.length; state++) {
            initialState[states[state]] = own.initialState()[state];
        }
        return new Constants(functions, initialState);
    }
}
