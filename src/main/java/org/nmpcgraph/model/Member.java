package org.nmpcgraph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.structure.LearnedLink;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/**
 * One fit of a model's ensemble, in the user's units. All maps go by component id.
 *
 * @param withGraph false for the null, which forecasts each output by its own patterns and disturbances alone
 * @param scaling its own, since it may take outputs as logarithms
 * @param initialState at the first row of the history
 * @param usual the mean and spread over the history of each state and each named state variable
 * @param weight its say in the forecast, beside the other members'
 * @param noise what it leaves out, in standard scores
 * @param patterns by output, in standard scores
 */
public record Member(
        boolean withGraph,
        Scaling scaling,
        Map<String, MonotoneFunction> functions,
        Map<String, Double> initialState,
        Map<String, Scale> usual,
        double weight,
        NoiseModel noise,
        Map<String, OwnPatterns> patterns) {
    public Member {
        patterns = Collections.unmodifiableMap(new LinkedHashMap<>(patterns));
        functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
        initialState = Collections.unmodifiableMap(new LinkedHashMap<>(initialState));
        usual = Collections.unmodifiableMap(new LinkedHashMap<>(usual));
    }

    /** Puts a fit into the user's units, given a run of it over the history. */
    public static Member of(
            boolean withGraph,
            Network network,
            Constants constants,
            Trajectory run,
            double weight,
            NoiseModel noise,
            Map<String, OwnPatterns> patterns) {
        Structure structure = network.structure();
        Scaling scaling = network.scaling();
        Map<String, MonotoneFunction> functions = new LinkedHashMap<>();
        for (LearnedLink link : structure.links()) {
            MonotoneFunction function = constants.functions().get(functions.size());
            functions.put(link.id(), function.toUser(scaling.inputsOf(link), scaling.outputOf(link, structure)));
        }
        Map<String, Double> initialState = new LinkedHashMap<>();
        for (String id : network.stateIds()) {
            initialState.put(id, scaling.of(id).toUser(constants.initialState()[initialState.size()]));
        }
        Map<String, Scale> usual = new LinkedHashMap<>();
        for (String id : network.trackedIds()) {
            Scale scores = Scale.of(run.visited(network.nodeOf(id)));
            usual.put(
                    id,
                    new Scale(
                            scaling.of(id).toUser(scores.center()),
                            scaling.of(id).spread() * scores.spread()));
        }
        return new Member(withGraph, scaling, functions, initialState, usual, weight, noise, patterns);
    }

    /** Takes the model's graph. */
    public Network compile(Structure structure) {
        return Network.compile(withGraph ? structure : structure.withoutGraph(), scaling);
    }

    public OwnPatterns patternsOf(String outputId) {
        return patterns.getOrDefault(outputId, OwnPatterns.NONE);
    }

    public MonotoneFunction function(String linkId) {
        return Objects.requireNonNull(functions.get(linkId), linkId);
    }

    public Scale usual(String variable) {
        return Objects.requireNonNull(usual.get(variable), variable);
    }

    /** The fit in standard scores, ready to run. */
    public Constants constants(Network network) {
        List<MonotoneFunction> standard = network.structure().links().stream()
                .map(link -> function(link.id())
                        .toStandard(scaling.inputsOf(link), scaling.outputOf(link, network.structure())))
                .toList();
        return new Constants(
                standard,
                eachState(network, id -> scaling.of(id).toStandard(Objects.requireNonNull(initialState.get(id)))));
    }

    /** The state's mean over the history, in standard scores. */
    public double[] usualState(Network network) {
        return eachState(
                network, id -> network.scaling().of(id).toStandard(usual(id).center()));
    }

    /** How much each state varied over the history, in standard scores. */
    public double[] stateSpreads(Network network) {
        return eachState(
                network, id -> usual(id).spread() / network.scaling().of(id).spread());
    }

    private static double[] eachState(Network network, ToDoubleFunction<String> value) {
        return network.stateIds().stream().mapToDouble(value).toArray();
    }
}
