package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.estimation.Trait;
import org.nmpcgraph.model.simulation.Network;

/** What a member leaves out, as JSON. */
final class NoiseJson {
    private NoiseJson() {}

    static ObjectNode write(NoiseModel model) {
        ObjectNode json = JsonWriter.object();
        ObjectNode outputs = json.putObject("outputs");
        model.outputs()
                .forEach((id, noise) -> outputs.putObject(id)
                        .put("measurement", noise.measurement())
                        .put("quick", noise.quick())
                        .put("slow", noise.slow())
                        .put("memory", noise.memory())
                        .put("level", noise.level())
                        .put("slope", noise.slope()));
        model.stocks().forEach(json.putObject("stocks")::put);
        model.traits()
                .forEach((trait, size) -> json.withObjectProperty("traits")
                        .withObjectProperty(JsonWriter.nameOf(trait.kind()))
                        .put(trait.id(), size));
        return json.put("start", model.start());
    }

    /** Version 2 had no levels. Its mark of a member from version 1 meant that the start was in doubt. */
    static NoiseModel read(JsonValue json, Network network, Collection<String> outputIds) {
        Map<String, Noise> outputs = new LinkedHashMap<>();
        for (String id : outputIds) {
            JsonValue noise = json.get("outputs").get(id);
            outputs.put(
                    id,
                    new Noise(
                            Math.max(Bounded.size(noise.get("measurement")), 1e-9),
                            Bounded.size(noise.get("quick")),
                            Bounded.size(noise.get("slow")),
                            Bounded.within(noise.get("memory"), 1e-3, Bounded.GREATEST_SCORE),
                            noise.find("level").map(Bounded::size).orElse(0.0),
                            noise.find("slope").map(Bounded::size).orElse(0.0)));
        }
        Map<String, Double> stocks = new LinkedHashMap<>();
        network.stateIds()
                .forEach(id -> json.get("stocks").find(id).ifPresent(size -> stocks.put(id, Bounded.size(size))));
        double start = json.find("start")
                .map(Bounded::size)
                .orElseGet(() -> json.get("followsJumps").asBoolean() ? 0.0 : 1.0);
        Map<Trait, Double> traits = new LinkedHashMap<>();
        Trait.allOf(network, outputIds)
                .forEach(trait -> json.find("traits")
                        .flatMap(all -> all.find(JsonWriter.nameOf(trait.kind())))
                        .flatMap(ofKind -> ofKind.find(trait.id()))
                        .ifPresent(size -> traits.put(trait, Bounded.size(size))));
        return new NoiseModel(outputs, stocks, start, traits);
    }

    /**
     * Version 1 kept a measurement noise and a drift for each output, in its unit. The drift went to the stocks right
     * behind the output, each by its own spread.
     *
     * @param spreads of the member's states, in standard scores
     */
    static NoiseModel readVersionOne(
            JsonValue uncertainty, Network network, Collection<String> outputIds, double[] spreads) {
        Map<String, Noise> outputs = new LinkedHashMap<>();
        Map<String, Double> stocks = new LinkedHashMap<>();
        for (String id : outputIds) {
            double perUnit =
                    1 / network.scaling().of(network.structure().originOf(id)).spread();
            outputs.put(
                    id,
                    Noise.passing(perUnit * Bounded.positive(uncertainty.get(id).get("measurementNoise")), 0));
            double drift = Math.abs(perUnit * Bounded.sane(uncertainty.get(id).get("drift")));
            int node = network.nodeOf(id);
            for (int state : network.statesBehind(node)) {
                stocks.merge(
                        network.stateIds().get(state),
                        drift * (network.stockAt(node) == state ? 1 : spreads[state]),
                        Math::max);
            }
        }
        return new NoiseModel(outputs, stocks, 1, Map.of());
    }
}
