package org.nmpcgraph.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.FileFaults;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.text.DecodedText;

/** Reads strict JSON. It uses the streaming parser alone, since starting an object mapper takes longer than a check. */
public final class JsonReader {
    public static final int MAX_DEPTH = 64;
    public static final int MAX_VALUES = 3_000_000;

    private static final int MAX_MEGABYTES = 64;
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonParser parser;
    private final String source;
    private int values;

    private JsonReader(JsonParser parser, String source) {
        this.parser = parser;
        this.source = source;
    }

    public static JsonValue read(Path file) {
        return parse(textOf(file), file.toString());
    }

    /** A file's text, within the limit of size for graph files. */
    public static String textOf(Path file) {
        int maxBytes = MAX_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new InputException(file + " is larger than the limit of " + MAX_MEGABYTES + " MB.");
            }
            StringWriter text = new StringWriter();
            DecodedText.of(bytes).transferTo(text);
            return text.toString();
        } catch (IOException failure) {
            throw FileFaults.cannotRead(file, failure);
        }
    }

    /** Parses text that messages call by the name {@code source}. */
    public static JsonValue parse(String text, String source) {
        String content = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (content.isBlank()) {
            throw new InputException(source + " is empty.");
        }
        try (JsonParser parser = FACTORY.createParser(content)) {
            return new JsonReader(parser, source).document();
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private JsonValue document() throws IOException {
        try {
            parser.nextToken();
            JsonValue root = value("", 1);
            if (parser.nextToken() != null) {
                throw here().fault("more text follows the end of the JSON");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            JsonLocation location = malformed.getLocation();
            throw placeOf(location == null ? parser.currentLocation() : location)
                    .fault(explain(malformed));
        }
    }

    private JsonValue value(String field, int depth) throws IOException {
        Place place = here();
        if (depth > MAX_DEPTH) {
            throw place.fault("the JSON is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (++values > MAX_VALUES) {
            throw place.fault("the JSON holds more than the limit of " + MAX_VALUES + " values");
        }
        return new JsonValue(place, field, content(field, depth));
    }

    private @Nullable Object content(String field, int depth) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> fields(depth);
            case START_ARRAY -> items(field, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private Map<String, JsonValue> fields(int depth) throws IOException {
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (fields.containsKey(name)) {
                throw here().fault("the field " + JsonValue.quote(name) + " is given twice");
            }
            parser.nextToken();
            fields.put(name, value(name, depth + 1));
        }
        return Collections.unmodifiableMap(fields);
    }

    private List<JsonValue> items(String field, int depth) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(field, depth + 1));
        }
        return Collections.unmodifiableList(items);
    }

    private Number number() throws IOException {
        Number number = parser.getNumberValue();
        if (!Double.isFinite(number.doubleValue())) {
            throw here().fault("the number is too large");
        }
        return number;
    }

    /** Keeps the parser's finding and drops its advice to programmers. */
    private static String explain(JsonProcessingException malformed) {
        if (malformed instanceof StreamConstraintsException) {
            return "a name, text or number is too long";
        }
        String finding = malformed.getOriginalMessage();
        if (finding.contains("code 0)")) {
            return "this is not text, or is UTF-16 or UTF-32 with no byte-order mark. Save it as UTF-8";
        }
        if (finding.contains("end-of-input")) {
            return "the JSON ends too early, so the file may have been cut short";
        }
        return "this is not valid JSON. "
                + finding.replaceFirst(
                        "(?s)(: enable `| \\(consider enabling| \\(not recognized as| \\(for \\w+ starting at).*", "");
    }

    private Place here() {
        return placeOf(parser.currentTokenLocation());
    }

    private Place placeOf(JsonLocation location) {
        return new Place(source, location.getLineNr(), location.getColumnNr());
    }
}
