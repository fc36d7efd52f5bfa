package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.GivenValues;
import org.nmpcgraph.forecast.scenario.Scenario;

/** The scenarios in a graph file. What a driver's plan leaves as it is in the data is not written. */
final class ScenarioJson {
    private ScenarioJson() {}

    static List<Scenario> readAll(List<JsonValue> entries) {
        Map<String, Scenario> byName = new LinkedHashMap<>();
        for (JsonValue entry : entries) {
            String name = entry.get("name").asText();
            Map<String, DriverPlan> plans = new LinkedHashMap<>();
            entry.list("drivers").forEach(driver -> plans.put(driver.get("id").asText(), planOf(driver)));
            if (name.isBlank() || byName.put(name, new Scenario(name, plans, entry.text("record", ""))) != null) {
                throw entry.get("name").fault("each scenario needs a name of its own");
            }
        }
        return List.copyOf(byName.values());
    }

    /** The first version has no unknown future, and its readers would give up all scenarios over one. */
    static boolean needsSecondVersion(List<Scenario> scenarios) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.plans().values().stream())
                .anyMatch(plan -> plan.future() == DriverPlan.Future.UNKNOWN);
    }

    static ObjectNode write(Scenario scenario) {
        ObjectNode json = JsonWriter.object().put("name", scenario.name());
        if (!scenario.record().isEmpty()) {
            json.put("record", scenario.record());
        }
        ArrayNode drivers = json.putArray("drivers");
        scenario.plans().forEach((id, plan) -> write(plan, drivers.addObject().put("id", id)));
        return json;
    }

    private static DriverPlan planOf(JsonValue json) {
        Map<String, Double> values = new LinkedHashMap<>();
        json.find("values")
                .ifPresent(given -> given.asMap().forEach((time, value) -> values.put(time, value.asNumber())));
        return new DriverPlan(
                json.find("future")
                        .map(future -> future.asEnum(DriverPlan.Future.class))
                        .orElse(DriverPlan.Future.DATA),
                json.find("season")
                        .map(rows -> rows.asInt(1, Integer.MAX_VALUE))
                        .orElse(0),
                new GivenValues(values),
                json.find("scale").map(JsonValue::asNumber).orElse(1.0),
                json.find("shift").map(JsonValue::asNumber).orElse(0.0));
    }

    private static void write(DriverPlan plan, ObjectNode json) {
        if (plan.future() != DriverPlan.Future.DATA) {
            json.put("future", JsonWriter.nameOf(plan.future()));
        }
        if (plan.season() > 0) {
            json.put("season", plan.season());
        }
        if (!plan.values().isEmpty()) {
            plan.values().byTime().forEach(json.putObject("values")::put);
        }
        if (plan.scale() != 1) {
            json.put("scale", plan.scale());
        }
        if (plan.shift() != 0) {
            json.put("shift", plan.shift());
        }
    }
}
