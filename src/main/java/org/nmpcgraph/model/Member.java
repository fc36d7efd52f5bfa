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
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * One fit of a model's ensemble, in the user's units. All maps go by component id.
 *
 * @param initialState at the first row of the history
 * @param usual the mean and spread over the history of each state and each named state variable
 * @param weight its say in the forecast, beside the other members'
 * @param noise what it leaves out; this alone is in standard scores
 */
public record Member(
        Map<String, MonotoneFunction> functions,
        Map<String, Double> initialState,
        Map<String, Scale> usual,
        double weight,
        NoiseModel noise) {

    public Member {
        functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
        initialState = Collections.unmodifiableMap(new LinkedHashMap<>(initialState));
        usual = Collections.unmodifiableMap(new LinkedHashMap<>(usual));
    }

    /** Puts a fit into the user's units, given a run of it over the history. */
    public static Member of(Network network, Constants constants, Trajectory run, double weight, NoiseModel noise) {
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
        return new Member(functions, initialState, usual, weight, noise);
    }

    public MonotoneFunction function(String linkId) {
        return Objects.requireNonNull(functions.get(linkId), linkId);
    }

    public Scale usual(String variable) {
        return Objects.requireNonNull(usual.get(variable), variable);
    }

    /** The fit in standard scores, ready to run. */
    public Constants constants(Network network) {
        Scaling scaling = network.scaling();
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
