package org.nmpcgraph.files.json;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;

/** A parsed value that knows where it stands. Asking it for what it is not throws an {@link InputException}. */
public final class JsonValue {
    private static final int LONGEST_QUOTE = 60;

    private final Place place;
    private final String field;
    private final @Nullable Object content;

    /**
     * @param field the nearest enclosing field's name; empty at the top
     * @param content a map, list, string, number or boolean, or null for JSON's null
     */
    JsonValue(Place place, String field, @Nullable Object content) {
        this.place = place;
        this.field = field;
        this.content = content;
    }

    public boolean isObject() {
        return content instanceof Map;
    }

    public boolean isText() {
        return content instanceof String;
    }

    public boolean isNull() {
        return content == null;
    }

    /** A field that must be there. */
    public JsonValue get(String name) {
        return find(name).orElseThrow(() -> fault("the field " + quote(name) + " is missing"));
    }

    /** An optional field; null counts as absent. */
    public Optional<JsonValue> find(String name) {
        return Optional.ofNullable(asMap().get(name)).filter(value -> !value.isNull());
    }

    /** The items of an optional list. */
    public List<JsonValue> list(String name) {
        return find(name).map(JsonValue::asList).orElse(List.of());
    }

    public String text(String name, String fallback) {
        return find(name).map(JsonValue::asText).orElse(fallback);
    }

    /** The fields in file order. */
    @SuppressWarnings("unchecked")
    public Map<String, JsonValue> asMap() {
        return as(Map.class, "an object in { }");
    }

    @SuppressWarnings("unchecked")
    public List<JsonValue> asList() {
        return as(List.class, "a list in [ ]");
    }

    public String asText() {
        return as(String.class, "text in quotes");
    }

    public boolean asBoolean() {
        return as(Boolean.class, "true or false");
    }

    /** Always finite. */
    public double asNumber() {
        return as(Number.class, "a number").doubleValue();
    }

    public double[] asNumbers() {
        return asList().stream().mapToDouble(JsonValue::asNumber).toArray();
    }

    public long asLong() {
        try {
            return new BigDecimal(as(Number.class, "a whole number").toString()).longValueExact();
        } catch (ArithmeticException notWhole) {
            throw mustBe("a whole number");
        }
    }

    public int asInt(int min, int max) {
        long value = asLong();
        if (value < min || value > max) {
            throw mustBe("between " + min + " and " + max);
        }
        return (int) value;
    }

    /** The constant that {@link JsonWriter#nameOf} spells this way. */
    public <E extends Enum<E>> E asEnum(Class<E> type) {
        return asOneOf(Arrays.asList(type.getEnumConstants()), JsonWriter::nameOf);
    }

    public <T> T asOneOf(List<T> choices, Function<T, String> spelling) {
        String text = asText();
        return choices.stream()
                .filter(choice -> spelling.apply(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> mustBe("one of "
                        + choices.stream().map(spelling).map(JsonValue::quote).collect(Collectors.joining(", "))));
    }

    public int line() {
        return place.line();
    }

    /** An error at this value's place, for the caller to throw. */
    public InputException fault(String problem) {
        return place.fault(problem);
    }

    /** Quotes the user's text for a message, shortened if need be. */
    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    private <T> T as(Class<T> type, String expected) {
        if (content == null || !type.isInstance(content)) {
            throw mustBe(expected);
        }
        return type.cast(content);
    }

    private InputException mustBe(String expected) {
        String subject = field.isEmpty() ? "the file's content" : quote(field);
        return fault(subject + " must be " + expected + ", not " + describe());
    }

    private String describe() {
        if (content instanceof String text) {
            return quote(text);
        }
        if (content instanceof List) {
            return "a list";
        }
        return isObject() ? "an object" : String.valueOf(content);
    }
}
