package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Consumer;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Period;

/** The period of totals, the event, the budget and the issued forecasts in a graph file. */
final class DecisionsJson {
    private DecisionsJson() {}

    static Decisions read(JsonValue file, Consumer<String> warnings) {
        return new Decisions(
                new Salvage("The period of totals is damaged.", warnings)
                        .of(() -> file.find("totals").map(DecisionsJson::period).orElse(Period.ALL), Period.ALL),
                new Salvage("The event is damaged.", warnings)
                        .of(() -> file.find("event").map(DecisionsJson::period), Optional.empty()),
                new Salvage("The budget is damaged.", warnings)
                        .of(() -> file.find("budget").map(DecisionsJson::budget), Optional.empty()),
                new Salvage("An issued forecast is damaged.", warnings).entries(file, "issued", DecisionsJson::issued));
    }

    static void write(Decisions decisions, ObjectNode file) {
        if (!decisions.summed().equals(Period.ALL)) {
            write(decisions.summed(), file.putObject("totals"));
        }
        decisions.event().ifPresent(event -> write(event, file.putObject("event")));
        decisions.budget().ifPresent(budget -> write(budget, file.putObject("budget")));
        decisions
                .issued()
                .forEach(
                        issued -> write(issued, file.withArrayProperty("issued").addObject()));
    }

    private static Period period(JsonValue json) {
        return new Period(json.text("from", ""), json.text("until", ""));
    }

    private static void write(Period period, ObjectNode json) {
        putIfAny(json, "from", period.from());
        putIfAny(json, "until", period.until());
    }

    private static Budget budget(JsonValue json) {
        return new Budget(
                json.get("maximize").asText(),
                json.get("among").asList().stream().map(JsonValue::asText).toList(),
                json.find("amount").stream().mapToDouble(JsonValue::asNumber).findAny(),
                json.find("beyondTheData").map(JsonValue::asBoolean).orElse(false));
    }

    private static void write(Budget budget, ObjectNode json) {
        budget.driverIds().forEach(json.put("maximize", budget.parameterId()).putArray("among")::add);
        budget.amount().ifPresent(amount -> json.put("amount", amount));
        json.put("beyondTheData", budget.beyondTheData());
    }

    private static IssuedForecast issued(JsonValue json) {
        return new IssuedForecast(
                json.get("name").asText(),
                json.list("series").stream()
                        .map(series -> new IssuedForecast.Series(
                                series.text("record", ""),
                                series.get("id").asText(),
                                series.get("rows").asMap().entrySet().stream()
                                        .map(row -> row(row.getKey(), row.getValue()))
                                        .toList()))
                        .toList());
    }

    private static IssuedForecast.Row row(String time, JsonValue json) {
        double[] numbers = json.asNumbers();
        if (numbers.length != 3) {
            throw json.fault("a row must hold the value and the two ends of its band");
        }
        return new IssuedForecast.Row(time, numbers[0], numbers[1], numbers[2]);
    }

    private static void write(IssuedForecast issued, ObjectNode json) {
        ArrayNode all = json.put("name", issued.name()).putArray("series");
        for (IssuedForecast.Series series : issued.series()) {
            ObjectNode entry = all.addObject().put("id", series.parameterId());
            putIfAny(entry, "record", series.record());
            ObjectNode rows = entry.putObject("rows");
            series.rows().forEach(row -> rows.set(row.time(), JsonWriter.array(row.value(), row.low(), row.high())));
        }
    }

    private static void putIfAny(ObjectNode json, String field, String text) {
        if (!text.isEmpty()) {
            json.put(field, text);
        }
    }
}
