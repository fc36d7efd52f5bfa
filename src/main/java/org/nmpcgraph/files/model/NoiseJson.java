package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Node;

/** What a member leaves out, as JSON. */
final class NoiseJson {
    private static final Set<Noise> OF_OUTPUTS = EnumSet.range(Noise.MEASUREMENT, Noise.SLOPE);
    private static final Map<Noise, String> TRAITS =
            Map.of(Noise.RECORD_START, "start", Noise.RECORD_LEVEL, "level", Noise.RECORD_STRENGTH, "strength");

    private NoiseJson() {}

    static ObjectNode write(NoiseModel model) {
        ObjectNode json = JsonWriter.object();
        ObjectNode outputs = json.putObject("outputs");
        ObjectNode stocks = json.putObject("stocks");
        model.sizes().keySet().stream()
                .sorted(Comparator.comparing(Noise.Source::kind).thenComparing(Noise.Source::id))
                .forEach(source -> {
                    double size = model.of(source.kind(), source.id());
                    if (OF_OUTPUTS.contains(source.kind())) {
                        outputs.withObjectProperty(source.id()).put(JsonWriter.nameOf(source.kind()), size);
                    } else if (source.kind() == Noise.PROCESS) {
                        stocks.put(source.id(), size);
                    } else {
                        json.withObjectProperty("traits")
                                .withObjectProperty(TRAITS.get(source.kind()))
                                .put(source.id(), size);
                    }
                });
        return json.put("start", model.start());
    }

    /** A size that is left out is nothing. Version 2 marked a member from version 1, whose start was in doubt. */
    static NoiseModel read(JsonValue json, Network network, Collection<String> outputIds) {
        Map<Noise.Source, Double> sizes = new LinkedHashMap<>();
        for (String id : outputIds) {
            JsonValue noise = json.get("outputs").get(id);
            OF_OUTPUTS.forEach(kind ->
                    noise.find(JsonWriter.nameOf(kind)).ifPresent(size -> sizes.put(kind.at(id), Bounded.size(size))));
            sizes.put(Noise.MEASUREMENT.at(id), Math.max(Bounded.size(noise.get("measurement")), 1e-9));
            if (noise.find("slow").isPresent()) {
                sizes.put(Noise.MEMORY.at(id), Bounded.within(noise.get("memory"), 1e-3, Bounded.GREATEST_SCORE));
            }
        }
        network.stateIds()
                .forEach(id -> json.get("stocks")
                        .find(id)
                        .ifPresent(size -> sizes.put(Noise.PROCESS.at(id), Bounded.size(size))));
        Noise.traitsOf(network, outputIds)
                .forEach(trait -> json.find("traits")
                        .flatMap(all -> all.find(Objects.requireNonNull(TRAITS.get(trait.kind()))))
                        .flatMap(ofKind -> ofKind.find(trait.id()))
                        .ifPresent(size -> sizes.put(trait, Bounded.size(size))));
        double start = json.find("start")
                .map(Bounded::size)
                .orElseGet(() -> json.get("followsJumps").asBoolean() ? 0.0 : 1.0);
        return new NoiseModel(sizes, start);
    }

    /**
     * Version 1 kept a measurement noise and a drift for each output, in its unit. The drift went to the stocks right
     * behind the output, each by its own spread.
     *
     * @param spreads of the member's states, in standard scores
     */
    static NoiseModel readVersionOne(
            JsonValue uncertainty, Network network, Collection<String> outputIds, double[] spreads) {
        Map<Noise.Source, Double> sizes = new LinkedHashMap<>();
        for (String id : outputIds) {
            double perUnit =
                    1 / network.scaling().of(network.structure().originOf(id)).spread();
            sizes.put(
                    Noise.MEASUREMENT.at(id),
                    perUnit * Bounded.positive(uncertainty.get(id).get("measurementNoise")));
            double drift = Math.abs(perUnit * Bounded.sane(uncertainty.get(id).get("drift")));
            int node = network.nodeOf(id);
            for (int state : network.readAtOnce(node).stream()
                    .map(network.nodes()::get)
                    .filter(read -> read.operation().holdsState())
                    .map(Node::slot)
                    .toList()) {
                sizes.merge(
                        Noise.PROCESS.at(network.stateIds().get(state)),
                        drift * (network.stockAt(node) == state ? 1 : spreads[state]),
                        Math::max);
            }
        }
        return new NoiseModel(sizes, 1);
    }
}
