package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Landmarks;
import org.nmpcgraph.model.Lockstep;
import org.nmpcgraph.model.Model;

/** What a model remembers of its history's rows, as JSON: their landmarks, and the drivers that moved in lockstep. */
final class RecordJson {
    private RecordJson() {}

    static void write(Model model, ObjectNode json) {
        ArrayNode landmarks = json.putArray("landmarks");
        model.history()
                .readings()
                .forEach(reading -> landmarks
                        .addObject()
                        .put("id", reading.id())
                        .put("row", reading.row())
                        .put("value", reading.value()));
        ArrayNode locksteps = json.putArray("locksteps");
        for (Lockstep lockstep : model.locksteps()) {
            ObjectNode entry =
                    locksteps.addObject().put("driver", lockstep.driver()).put("tolerance", lockstep.tolerance());
            lockstep.weights().forEach(entry.putObject("weights")::put);
        }
    }

    static Landmarks readLandmarks(JsonValue json, Graph graph) {
        return new Landmarks(
                json.get("time").get("start").asNumber(),
                json.list("landmarks").stream()
                        .map(reading -> new Landmarks.Reading(
                                reading.get("id")
                                        .asOneOf(graph.outputs(), Parameter::id)
                                        .id(),
                                reading.get("row").asInt(0, Integer.MAX_VALUE),
                                reading.get("value").asNumber()))
                        .toList());
    }

    static List<Lockstep> readLocksteps(JsonValue json, Graph graph) {
        List<Parameter> drivers =
                graph.parameters().stream().filter(Parameter::isDriver).toList();
        return json.list("locksteps").stream()
                .map(entry -> readLockstep(entry, drivers))
                .toList();
    }

    private static Lockstep readLockstep(JsonValue json, List<Parameter> drivers) {
        Map<String, Double> weights = new LinkedHashMap<>();
        drivers.forEach(driver ->
                json.get("weights").find(driver.id()).ifPresent(weight -> weights.put(driver.id(), weight.asNumber())));
        return new Lockstep(
                json.get("driver").asOneOf(drivers, Parameter::id).id(),
                weights,
                json.get("tolerance").asNumber());
    }
}
