package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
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
                        .put("perLevel", noise.perLevel()));
        model.stocks().forEach(json.putObject("stocks")::put);
        return json.put("followsJumps", model.followsJumps());
    }

    static NoiseModel read(JsonValue json, Network network, Collection<String> outputIds) {
        Map<String, Noise> outputs = new LinkedHashMap<>();
        for (String id : outputIds) {
            JsonValue noise = json.get("outputs").get(id);
            outputs.put(
                    id,
                    new Noise(
                            MemberJson.positive(noise.get("measurement")),
                            noise.get("quick").asNumber(),
                            noise.get("slow").asNumber(),
                            MemberJson.positive(noise.get("memory")),
                            noise.get("perLevel").asNumber()));
        }
        Map<String, Double> stocks = new LinkedHashMap<>();
        network.stateIds()
                .forEach(id -> json.get("stocks").find(id).ifPresent(size -> stocks.put(id, size.asNumber())));
        return new NoiseModel(outputs, stocks, json.get("followsJumps").asBoolean());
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
                    Noise.ofReadings(
                            perUnit * MemberJson.positive(uncertainty.get(id).get("measurementNoise"))));
            double drift = Math.abs(perUnit * uncertainty.get(id).get("drift").asNumber());
            int node = network.nodeOf(id);
            for (int state : network.statesBehind(node)) {
                stocks.merge(
                        network.stateIds().get(state),
                        drift * (network.stockAt(node) == state ? 1 : spreads[state]),
                        Math::max);
            }
        }
        return new NoiseModel(outputs, stocks, false);
    }
}
