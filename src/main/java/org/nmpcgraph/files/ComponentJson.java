package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;

/** One entry of a graph's {@code components}. Fields that hold their default are left out. */
final class ComponentJson {
    private static final List<String> TYPES =
            List.of("parameter", "integrative", "synchronous", "differential", "summator", "modulator");

    private static final Set<String> FIELDS = Set.of(
            "id",
            "type",
            "x",
            "y",
            "note",
            "locked",
            "name",
            "measured",
            "input",
            "column",
            "unit",
            "min",
            "max",
            "between",
            "patterns",
            "variant",
            "straight",
            "delay",
            "start",
            "formula",
            "constants",
            "inputs");

    /** Further out, a canvas can no longer place things to the pixel. */
    private static final double FARTHEST = 1e7;

    private static final String LEARNED = "learned";

    private ComponentJson() {}

    /** Reads a component; {@code reference} turns a link's source into an id that exists. */
    static Component read(JsonValue json, Function<JsonValue, String> reference) {
        String id = json.get("id").asText();
        JsonValue type = json.get("type");
        Component component = switch (type.asOneOf(TYPES, name -> name)) {
            case "parameter" -> parameter(id, json, reference);
            case "summator", "modulator" -> operator(id, type.asEnum(Operator.Kind.class), json, reference);
            default -> coupling(id, type.asEnum(Coupling.Kind.class), json, reference);
        };
        return component.withPosition(position(json)).withNote(json.text("note", ""));
    }

    static Stream<String> unknownFields(JsonValue json) {
        return json.asMap().entrySet().stream()
                .filter(field -> !FIELDS.contains(field.getKey()))
                .map(field -> JsonValue.quote(field.getKey()) + " on line "
                        + field.getValue().line());
    }

    private static Parameter parameter(String id, JsonValue json, Function<JsonValue, String> reference) {
        refuse(json, "formula", "a formula belongs to the coupling or modulator that feeds a parameter");
        return Parameter.of(id, json.text("name", id))
                .withStart(json.find("start").map(JsonValue::asNumber).orElse(null))
                .withMeasured(json.find("measured").map(JsonValue::asBoolean).orElse(true))
                .withInput(json.find("input").map(reference).orElse(null))
                .withColumn(json.find("column").map(JsonValue::asText).orElse(null))
                .withUnit(json.text("unit", ""))
                .withRange(new Range(
                        number(json, "min", Double.NEGATIVE_INFINITY), number(json, "max", Double.POSITIVE_INFINITY)))
                .withBetween(json.find("between")
                        .map(between -> between.asEnum(Between.class))
                        .orElse(Between.LINEAR))
                .withPatterns(json.find("patterns").map(ComponentJson::patterns).orElse(PatternChoices.AUTOMATIC));
    }

    private static PatternChoices patterns(JsonValue json) {
        Function<String, PatternChoices.Choice> choice = name -> json.find(name)
                .map(value -> value.asEnum(PatternChoices.Choice.class))
                .orElse(PatternChoices.Choice.AUTO);
        return new PatternChoices(choice.apply("level"), choice.apply("calendar"), choice.apply("percent"));
    }

    private static Coupling coupling(
            String id, Coupling.Kind kind, JsonValue json, Function<JsonValue, String> reference) {
        refuse(json, "inputs", "a coupling has one \"input\", not \"inputs\"");
        Variant variant = json.find("variant")
                .map(value -> value.asOneOf(List.of(Variant.values()), Variant::symbol))
                .orElse(Variant.PLUS_PLUS);
        return Coupling.of(id, kind, variant, json.find("input").map(reference).orElse(null))
                .withStraight(json.find("straight").map(JsonValue::asBoolean).orElse(false))
                .withDelay(json.find("delay").map(ComponentJson::delay).orElse(Delay.NONE))
                .withLaw(LawJson.read(json));
    }

    private static Delay delay(JsonValue json) {
        if (json.isObject()) {
            JsonValue rows = json.get("average");
            if (rows.asNumber() <= 1) {
                throw rows.fault("an average must span more than one row");
            }
            return new Delay.Average(rows.asNumber());
        }
        if (json.isText() && json.asText().equals(LEARNED)) {
            return Delay.LEARNED;
        }
        if (json.isText() || json.asNumber() < 0) {
            throw json.fault("a delay is a number of rows from 0 up, or \"" + LEARNED + "\"");
        }
        return json.asNumber() == 0 ? Delay.NONE : new Delay.Given(json.asNumber());
    }

    private static Operator operator(
            String id, Operator.Kind kind, JsonValue json, Function<JsonValue, String> reference) {
        refuse(json, "input", "an operator has a list of \"inputs\", not one \"input\"");
        return Operator.of(id, kind)
                .withLaw(LawJson.read(json))
                .withInputs(json.list("inputs").stream()
                        .map(input -> new Operator.Input(reference.apply(input.get("from")), sign(input)))
                        .toList());
    }

    private static Sign sign(JsonValue input) {
        return input.find("sign")
                .map(value -> value.asOneOf(List.of(Sign.values()), Sign::symbol))
                .orElse(Sign.PLUS);
    }

    static @Nullable Position position(JsonValue json) {
        double x = number(json, "x", Double.NaN);
        double y = number(json, "y", Double.NaN);
        return Math.abs(x) <= FARTHEST && Math.abs(y) <= FARTHEST ? new Position(x, y) : null;
    }

    private static double number(JsonValue json, String name, double fallback) {
        return json.find(name).map(JsonValue::asNumber).orElse(fallback);
    }

    /** Ignoring a link that is written in another type's way would drop it in silence. */
    private static void refuse(JsonValue json, String field, String reason) {
        json.find(field).ifPresent(value -> {
            throw value.fault(reason);
        });
    }

    static ObjectNode write(Component component) {
        ObjectNode json = JsonWriter.object().put("id", component.id());
        if (component instanceof Parameter parameter) {
            writeParameter(parameter, json);
        } else if (component instanceof Coupling coupling) {
            json.put("type", JsonWriter.nameOf(coupling.kind()));
            json.put("variant", coupling.variant().symbol());
            putUnless(null, json, "input", coupling.input());
            if (coupling.straight()) {
                json.put("straight", true);
            }
            if (coupling.delay() instanceof Delay.Given given) {
                json.put("delay", given.rows());
            } else if (coupling.delay() instanceof Delay.Average average) {
                json.putObject("delay").put("average", average.rows());
            } else if (coupling.delay() instanceof Delay.Learned) {
                json.put("delay", LEARNED);
            }
        } else if (component instanceof Operator operator) {
            ArrayNode inputs =
                    json.put("type", JsonWriter.nameOf(operator.kind())).putArray("inputs");
            for (Operator.Input input : operator.inputs()) {
                inputs.addObject()
                        .put("from", input.from())
                        .put("sign", input.sign().symbol());
            }
        }
        Optional.ofNullable(component.law()).ifPresent(law -> LawJson.write(law, json));
        Position position = component.position();
        if (position != null) {
            json.put("x", position.x()).put("y", position.y());
        }
        putUnless("", json, "note", component.note());
        return json;
    }

    private static void writeParameter(Parameter parameter, ObjectNode json) {
        json.put("type", "parameter");
        putUnless(parameter.id(), json, "name", parameter.name());
        if (!parameter.measured()) {
            json.put("measured", false);
        }
        putUnless(null, json, "input", parameter.input());
        putUnless(null, json, "column", parameter.column());
        putUnless("", json, "unit", parameter.unit());
        LawJson.writeRange(parameter.range(), json);
        Optional.ofNullable(parameter.start()).ifPresent(start -> json.put("start", start));
        putUnless("linear", json, "between", JsonWriter.nameOf(parameter.between()));
        if (!parameter.patterns().equals(PatternChoices.AUTOMATIC)) {
            json.putObject("patterns")
                    .put("level", JsonWriter.nameOf(parameter.patterns().level()))
                    .put("calendar", JsonWriter.nameOf(parameter.patterns().calendar()))
                    .put("percent", JsonWriter.nameOf(parameter.patterns().percent()));
        }
    }

    private static void putUnless(@Nullable String usual, ObjectNode json, String field, @Nullable String value) {
        if (value != null && !value.equals(usual)) {
            json.put(field, value);
        }
    }
}
