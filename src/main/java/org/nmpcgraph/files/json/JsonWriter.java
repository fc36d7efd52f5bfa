package org.nmpcgraph.files.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.Locale;

/**
 * Writes a tree so that it reads and diffs well: a component or a list of numbers takes one line. Numbers read back
 * exactly, and one that is not finite becomes null.
 */
public final class JsonWriter {
    private static final int LINE_WIDTH = 200;
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private JsonWriter() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array(double... numbers) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(numbers.length);
        for (double number : numbers) {
            array.add(number);
        }
        return array;
    }

    /** How files spell a constant: {@code GROWTH_RATE} is {@code growth-rate}. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The whole text, ending with a line break. */
    public static String write(JsonNode root) {
        return text(root, 0) + "\n";
    }

    private static String text(JsonNode node, int depth) {
        if (!node.isContainerNode()) {
            return scalar(node);
        }
        String[] members = new String[node.size()];
        Iterator<String> names = node.fieldNames();
        int count = 0;
        boolean flat = true;
        for (JsonNode child : node) {
            members[count++] = (names.hasNext() ? quoted(names.next()) + ": " : "") + text(child, depth + 1);
            flat &= !child.isContainerNode();
        }
        String open = node.isArray() ? "[" : "{";
        String close = node.isArray() ? "]" : "}";
        String line = open + String.join(", ", members) + close;
        boolean fits = depth > 1 && line.length() <= LINE_WIDTH && line.indexOf('\n') < 0;
        if (fits || (flat && node.isArray()) || count == 0) {
            return line;
        }
        String margin = "\n" + "  ".repeat(depth);
        return open + margin + "  " + String.join("," + margin + "  ", members) + margin + close;
    }

    private static String scalar(JsonNode node) {
        if (node.isTextual()) {
            return quoted(node.textValue());
        }
        return node.isFloatingPointNumber() ? number(node.doubleValue()) : node.asText();
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return "null";
        }
        boolean whole = Math.abs(value) < LARGEST_PLAIN_INTEGER && Double.compare(value, (double) (long) value) == 0;
        return whole ? Long.toString((long) value) : Double.toString(value);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
