package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.UsedColumns;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.TimeLabels;

/** The data that a model was calibrated on, as a part of its file, so that an export needs no other. */
public final class HistoryJson {
    /** With more, the file might pass the limits within which JSON is read. */
    private static final int MOST_VALUES = 2_000_000;

    private HistoryJson() {}

    /** Refuses a history that is too long for a model file. */
    public static void requireFits(Graph graph, Table table) {
        if (Records.of(graph, table).tables().stream()
                        .mapToLong(own -> (UsedColumns.of(graph, own).size() + 1L) * own.rowCount())
                        .sum()
                > MOST_VALUES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The data have more than the %,d values that a model file can hold. Write the model without them.",
                    MOST_VALUES));
        }
    }

    /** Only the columns that the graph reads. */
    public static ObjectNode write(Graph graph, Table table) {
        requireFits(graph, table);
        Records records = Records.of(graph, table);
        if (!records.areNamed()) {
            return writeRecord(graph, table);
        }
        ObjectNode json = JsonWriter.object().put("recordColumn", records.column());
        records.byName()
                .forEach((name, own) -> json.withArrayProperty("records")
                        .add(writeRecord(graph, own).put("name", name)));
        return json;
    }

    /** A category is kept as the numbers that the model reads it as. */
    private static ObjectNode writeRecord(Graph graph, Table table) {
        List<Column> columns = UsedColumns.of(graph, table);
        TimeAxis time = table.time();
        ObjectNode json = JsonWriter.object().put("timeName", time.name());
        ArrayNode times = json.putArray(time.isCalendar() ? "dates" : "times");
        for (int row = 0; row < time.size(); row++) {
            if (time.isCalendar()) {
                times.add(time.label(row));
            } else {
                times.add(time.at(row));
            }
        }
        LocalClockJson.addTo(json, time);
        ArrayNode entries = json.putArray("columns");
        columns.forEach(column -> entries.addObject()
                .put("name", column.name())
                .put("unit", column.unit())
                .set("values", JsonWriter.array(column.values())));
        return json;
    }

    public static Table read(JsonValue json) {
        Map<String, Table> records = new LinkedHashMap<>();
        json.list("records").forEach(own -> records.put(own.get("name").asText(), readRecord(own)));
        return records.isEmpty()
                ? readRecord(json)
                : new Records(json.get("recordColumn").asText(), records).table();
    }

    private static Table readRecord(JsonValue json) {
        TimeAxis time = timeOf(json);
        return new Table(
                time,
                json.list("columns").stream()
                        .map(entry -> columnOf(entry, time.size()))
                        .toList());
    }

    private static TimeAxis timeOf(JsonValue json) {
        String name = json.text("timeName", "");
        if (json.find("dates").isEmpty()) {
            double[] times = json.get("times").asNumbers();
            requireAscending(json, times);
            return TimeAxis.ofNumbers(name, times);
        }
        List<String> dates = json.list("dates").stream().map(JsonValue::asText).toList();
        long[] millis = dates.stream().mapToLong(TimeLabels::millisOf).toArray();
        requireAscending(json, Arrays.stream(millis).asDoubleStream().toArray());
        return TimeAxis.ofCalendar(name, millis, dates.get(0).endsWith("Z"), LocalClockJson.read(json, millis));
    }

    private static void requireAscending(JsonValue json, double[] times) {
        if (times.length == 0 || IntStream.range(1, times.length).anyMatch(row -> times[row] <= times[row - 1])) {
            throw json.fault("the history needs times, and they must ascend");
        }
    }

    private static Column columnOf(JsonValue json, int rows) {
        double[] values = json.get("values").asList().stream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.asNumber())
                .toArray();
        if (values.length != rows) {
            throw json.fault("the column needs a value or null for each of the " + rows + " times");
        }
        return new Column(json.get("name").asText(), json.text("unit", ""), values);
    }
}
