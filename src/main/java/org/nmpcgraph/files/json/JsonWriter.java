package org.nmpcgraph.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Prints a tree a field a line. Numbers read back exactly, and one that is not finite becomes null. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final DefaultPrettyPrinter LAYOUT = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"))
            .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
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
        StringWriter text = new StringWriter();
        // Copying the tokens needs no object mapper, which is slow to start.
        try (JsonParser tokens = root.traverse();
                JsonGenerator json =
                        new PlainNumbers(FACTORY.createGenerator(text).setPrettyPrinter(LAYOUT.createInstance()))) {
            tokens.nextToken();
            json.copyCurrentStructure(tokens);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text + "\n";
    }

    /** Writes 120 for 120.0, and null for what JSON has no number for. */
    private static final class PlainNumbers extends JsonGeneratorDelegate {
        PlainNumbers(JsonGenerator json) {
            super(json, false);
        }

        @Override
        public void writeNumber(double value) throws IOException {
            if (!Double.isFinite(value)) {
                writeNull();
            } else if (Math.abs(value) < LARGEST_PLAIN_INTEGER && Double.compare(value, (double) (long) value) == 0) {
                writeNumber((long) value);
            } else {
                super.writeNumber(value);
            }
        }
    }
}
