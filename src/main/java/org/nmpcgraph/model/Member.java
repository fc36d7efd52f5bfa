package org.nmpcgraph.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Vectors;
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
        Map<String, Double> initialState = inUserUnits(network, constants.initialState());
        Map<String, Scale> usual = new LinkedHashMap<>();
        for (String id : network.trackedIds()) {
            Scale scores = Scale.of(run.visited(network.nodeOf(id)));
            Scale unit = scaling.of(id);
            usual.put(id, new Scale(unit.toUser(scores.center()), unit.spread() * scores.spread()));
        }
        return new Member(withGraph, scaling, functions, initialState, usual, weight, noise, patterns);
    }

    public static double weightWithGraph(List<Member> members) {
        return StatUtils.sum(Vectors.of(members, member -> member.withGraph ? member.weight : 0));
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

    public static Map<String, Double> inUserUnits(Network network, double[] state) {
        Map<String, Double> values = new LinkedHashMap<>();
        network.stateIds().forEach(id -> values.put(id, network.scaling().of(id).toUser(state[values.size()])));
        return values;
    }

    /** The fit in standard scores, ready to run. */
    public Constants constants(Network network) {
        Structure structure = network.structure();
        List<MonotoneFunction> standard = new ArrayList<>();
        for (LearnedLink link : structure.links()) {
            standard.add(function(link.id()).toStandard(scaling.inputsOf(link), scaling.outputOf(link, structure)));
        }
        ToDoubleFunction<String> start = id -> scaling.of(id).toStandard(Objects.requireNonNull(initialState.get(id)));
        return new Constants(standard, Vectors.of(network.stateIds(), start));
    }
}
