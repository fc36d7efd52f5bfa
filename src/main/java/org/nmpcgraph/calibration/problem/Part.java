package org.nmpcgraph.calibration.problem;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Structure;

/**
 * A piece of a large graph that meets the rest only at measured stocks, whose measurements it takes as drivers. That
 * makes the cost of a fit grow with the number of pieces, and not with its cube.
 *
 * @param whole the network of all pieces
 */
public record Part(FitProblem problem, Network whole) {
    /** A graph with no more links than this is fitted whole, which is quick enough and uses the data best. */
    private static final int MOST_LINKS_IN_ONE_GO = 14;

    /** With no graph, each output is a part. */
    public static List<Part> split(FitProblem whole) {
        Network network = whole.network();
        List<Part> parts = new ArrayList<>();
        if (network.nodeCount() == 0) {
            whole.outputs().forEach(output -> parts.add(of(List.of(output), network, whole.timeline(), whole)));
        } else if (whole.links().size() > MOST_LINKS_IN_ONE_GO) {
            for (Graph piece : new Pieces(whole).graphs()) {
                Network own = Network.compile(new Structure(piece), network.scaling());
                Timeline timeline = whole.timeline().withDrivers(own, id -> Errors.filled(whole.scoresOf(id)));
                parts.add(of(
                        whole.outputs().stream()
                                .filter(piece.outputs()::contains)
                                .toList(),
                        own,
                        timeline,
                        whole));
            }
        }
        boolean statesMatch = parts.stream().allMatch(part -> network.stateIds().containsAll(part.stateIds()));
        return parts.size() > 1 && statesMatch ? parts : List.of(new Part(whole, network));
    }

    private static Part of(List<Parameter> outputs, Network network, Timeline timeline, FitProblem whole) {
        double[][] measured = Vectors.table(
                outputs.size(), own -> whole.measured()[whole.outputs().indexOf(outputs.get(own))]);
        FitProblem problem = new FitProblem(network, timeline, outputs, measured, whole.regressors());
        return new Part(problem.keeping(group -> Ids.of(outputs).contains(group.outputId())), whole.network());
    }

    private List<String> stateIds() {
        return problem.network().stateIds();
    }

    public Constants takeFrom(Constants ofWhole) {
        return new Constants(
                problem.links().stream()
                        .map(link -> ofWhole.functions().get(whole.structure().indexOf(link.id())))
                        .toList(),
                Vectors.of(
                        stateIds(),
                        id -> ofWhole.initialState()[whole.stateIds().indexOf(id)]));
    }

    Constants putInto(Constants ofWhole, Constants own) {
        List<MonotoneFunction> functions = new ArrayList<>(ofWhole.functions());
        for (int link = 0; link < own.functions().size(); link++) {
            functions.set(
                    whole.structure().indexOf(problem.links().get(link).id()),
                    own.functions().get(link));
        }
        return new Constants(functions, own.stateFor(whole, problem.network(), ofWhole.initialState()));
    }
}
