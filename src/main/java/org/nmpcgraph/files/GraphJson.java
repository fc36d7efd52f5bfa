package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.series.calendar.Holidays;

/** A graph as JSON: the content of a graph file, and a part of a model file. An ill-formed graph reads like any other. */
public final class GraphJson {
    public static final int MAX_COMPONENTS = 10_000;
    private static final int MAX_DERIVED_COLUMNS = 1_000;

    private static final String SIMPLE_POSITIONS = "simplePositions";
    private static final int LATEST_PEAK = 366;

    private static final Set<DerivedColumn.Kind> LATER_KINDS =
            EnumSet.complementOf(EnumSet.range(DerivedColumn.Kind.GROWTH_RATE, DerivedColumn.Kind.SEASON_COSINE));

    private GraphJson() {}

    public static Graph read(JsonValue json) {
        FileFormat.GRAPH.require(json);
        List<JsonValue> entries = atMost(MAX_COMPONENTS, json.get("components").asList(), "components");
        Map<String, JsonValue> ids = idsOf(entries);
        List<Component> components = entries.stream()
                .map(entry -> ComponentJson.read(entry, source -> resolve(source, ids)))
                .toList();
        List<DerivedColumn> derivedColumns =
                atMost(MAX_DERIVED_COLUMNS, json.list("derivedColumns"), "derived columns").stream()
                        .map(GraphJson::derivedColumn)
                        .toList();
        return new Graph(json.text("name", ""), components, derivedColumns)
                .withSimplePositions(simplePositions(json))
                .withHolidays(json.find("holidays").map(GraphJson::holidays).orElse(""))
                .withCategoryScores(categoryScores(json))
                .steered(none -> SteeringJson.read(json));
    }

    private static String holidays(JsonValue json) {
        if (!Holidays.isKnown(json.asText())) {
            throw json.fault("no holidays are known for " + JsonValue.quote(json.asText()));
        }
        return json.asText();
    }

    private static Map<String, Map<String, Double>> categoryScores(JsonValue json) {
        Map<String, Map<String, Double>> scores = new HashMap<>();
        json.find("categories")
                .map(JsonValue::asMap)
                .orElse(Map.of())
                .forEach((column, values) -> values.asMap()
                        .forEach((value, score) -> scores.computeIfAbsent(column, any -> new TreeMap<>())
                                .put(value, score.asNumber())));
        return scores;
    }

    /** A warning about the components' fields that reading ignores, since they may be slips of the pen. */
    public static Optional<String> unknownFields(JsonValue json) {
        List<String> unknown = json.list("components").stream()
                .flatMap(ComponentJson::unknownFields)
                .toList();
        return unknown.stream()
                .findFirst()
                .map(first -> unknown.size() == 1
                        ? "The unknown field " + first + " is ignored."
                        : unknown.size() + " unknown fields are ignored, the first of them " + first + ".");
    }

    public static ObjectNode write(Graph graph) {
        ObjectNode json = FileFormat.GRAPH.header(versionFor(graph)).put("name", graph.name());
        ArrayNode components = json.putArray("components");
        graph.components().forEach(component -> components.add(ComponentJson.write(component)));
        if (!graph.derivedColumns().isEmpty()) {
            ArrayNode columns = json.putArray("derivedColumns");
            for (DerivedColumn column : graph.derivedColumns()) {
                ObjectNode entry = columns.addObject()
                        .put("name", column.name())
                        .put("kind", JsonWriter.nameOf(column.kind()))
                        .put("source", column.source())
                        .put("rows", column.rows());
                if (column.kind().hasPeak()) {
                    entry.put("peak", column.peak());
                }
            }
        }
        SteeringJson.write(graph.steering(), json);
        if (!graph.holidays().isEmpty()) {
            json.put("holidays", graph.holidays());
        }
        new TreeMap<>(graph.categoryScores())
                .forEach((column, scores) ->
                        scores.forEach(json.withObjectProperty("categories").putObject(column)::put));
        new TreeMap<>(graph.simplePositions())
                .forEach((id, at) -> json.withObjectProperty(SIMPLE_POSITIONS)
                        .putObject(id)
                        .put("x", at.x())
                        .put("y", at.y()));
        return json;
    }

    private static Map<String, Position> simplePositions(JsonValue json) {
        Map<String, Position> positions = new HashMap<>();
        json.find(SIMPLE_POSITIONS)
                .map(JsonValue::asMap)
                .orElse(Map.of())
                .forEach((id, place) ->
                        Optional.ofNullable(ComponentJson.position(place)).ifPresent(at -> positions.put(id, at)));
        return positions;
    }

    /** The first version knows no delays, straight lines, weekdays or waves of a chosen phase. */
    private static int versionFor(Graph graph) {
        if (!graph.steering().equals(Steering.NONE)
                || graph.components().stream()
                        .anyMatch(own -> own.law() != null
                                || (own instanceof Parameter parameter && parameter.start() != null))) {
            return 3;
        }
        if (!graph.holidays().isEmpty()
                || !graph.categoryScores().isEmpty()
                || graph.couplings().stream().anyMatch(link -> link.delay() instanceof Delay.Average)
                || graph.parameters().stream().anyMatch(own -> !own.patterns().equals(PatternChoices.AUTOMATIC))) {
            return 3;
        }
        boolean plainLinks = graph.couplings().stream().allMatch(link -> !link.straight() && !link.isDelayed());
        boolean plainColumns = graph.derivedColumns().stream().allMatch(column -> !LATER_KINDS.contains(column.kind()));
        return plainLinks && plainColumns ? 1 : 2;
    }

    private static List<JsonValue> atMost(int limit, List<JsonValue> entries, String what) {
        if (entries.size() > limit) {
            throw entries.get(limit).fault("the graph has more than the limit of " + limit + " " + what);
        }
        return entries;
    }

    private static Map<String, JsonValue> idsOf(List<JsonValue> entries) {
        Map<String, JsonValue> ids = new HashMap<>();
        for (JsonValue entry : entries) {
            JsonValue id = entry.get("id");
            JsonValue earlier = ids.put(id.asText(), id);
            if (earlier != null) {
                throw id.fault("the id " + JsonValue.quote(id.asText()) + " is already used on line " + earlier.line());
            }
        }
        return ids;
    }

    private static String resolve(JsonValue source, Map<String, JsonValue> ids) {
        if (!ids.containsKey(source.asText())) {
            throw source.fault("no component has the id " + JsonValue.quote(source.asText()));
        }
        return source.asText();
    }

    private static DerivedColumn derivedColumn(JsonValue json) {
        return new DerivedColumn(
                json.get("name").asText(),
                json.get("kind").asEnum(DerivedColumn.Kind.class),
                json.text("source", ""),
                json.find("rows").map(rows -> rows.asInt(0, Integer.MAX_VALUE)).orElse(1),
                json.find("peak").map(peak -> peak.asInt(0, LATEST_PEAK)).orElse(0));
    }
}
