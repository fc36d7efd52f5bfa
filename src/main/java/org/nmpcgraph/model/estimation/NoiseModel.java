package org.nmpcgraph.model.estimation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The sizes of all that a graph leaves out, in standard scores.
 *
 * @param outputs by parameter id
 * @param stocks by id, the process noise of stocks in a usual step, over and above an output's quick disturbance
 * @param start how far a record's first state may be from the fitted one, in spreads of that state
 * @param traits how much several records differ in each
 */
public record NoiseModel(
        Map<String, Noise> outputs, Map<String, Double> stocks, double start, Map<Trait, Double> traits) {
    public static final NoiseModel NONE = new NoiseModel(Map.of(), Map.of(), 0, Map.of());

    public NoiseModel {
        traits = Collections.unmodifiableMap(new LinkedHashMap<>(traits));
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    public Noise of(String outputId) {
        return Objects.requireNonNull(outputs.get(outputId), outputId);
    }

    /** Where both know an output or a stock, the other's size counts. */
    public NoiseModel joinedWith(NoiseModel other) {
        Map<String, Noise> allOutputs = new LinkedHashMap<>(outputs);
        allOutputs.putAll(other.outputs);
        Map<String, Double> allStocks = new LinkedHashMap<>(stocks);
        allStocks.putAll(other.stocks);
        Map<Trait, Double> allTraits = new LinkedHashMap<>(traits);
        allTraits.putAll(other.traits);
        return new NoiseModel(allOutputs, allStocks, other.start, allTraits);
    }

    /** 0 where the records are alike. */
    public double of(Trait.Kind kind, String id) {
        return traits.getOrDefault(new Trait(kind, id), 0.0);
    }
}
