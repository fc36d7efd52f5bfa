package org.nmpcgraph.files.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.pattern.HolidayColumns;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.pattern.PatternTerm;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.calendar.Holidays;

/** One output's own patterns as JSON. */
final class PatternsJson {
    private PatternsJson() {}

    static List<ObjectNode> write(OwnPatterns patterns) {
        return patterns.effects().stream().map(PatternsJson::write).toList();
    }

    private static ObjectNode write(OwnPatterns.Effect effect) {
        ObjectNode json = JsonWriter.object()
                .put("shape", JsonWriter.nameOf(effect.term().shape()))
                .put("start", effect.term().start())
                .put("length", effect.term().length());
        effect.term()
                .holidays()
                .ifPresent(own ->
                        own.keys().forEach(json.put("place", own.place().code()).putArray("holidays")::add));
        return json.set("weights", JsonWriter.array(effect.weights()));
    }

    static OwnPatterns read(JsonValue json, Clock clock) {
        return new OwnPatterns(
                json.asList().stream().map(effect -> readEffect(effect, clock)).toList());
    }

    private static OwnPatterns.Effect readEffect(JsonValue json, Clock clock) {
        PatternShape shape = json.get("shape").asEnum(PatternShape.class);
        double[] weights = Bounded.each(
                json.get("weights"), weight -> Bounded.within(weight, -Bounded.GREATEST_SCORE, Bounded.GREATEST_SCORE));
        if (weights.length == 0 || (shape.fixedSize() > 0 && weights.length != shape.fixedSize())) {
            throw json.fault("this shape needs " + Math.max(1, shape.fixedSize()) + " weights");
        }
        if (clock == Clock.NUMBER
                && shape.cycle() != PatternShape.Cycle.NONE
                && shape.cycle() != PatternShape.Cycle.FOUND) {
            throw json.fault("this shape needs dates, but the model's times are plain numbers");
        }
        PatternTerm term = shape.cycle() == PatternShape.Cycle.HOLIDAY
                ? PatternTerm.ofHolidays(shape, readHolidays(json))
                : new PatternTerm(
                        shape, weights.length, Bounded.sane(json.get("start")), Bounded.positive(json.get("length")));
        if (term.size() != weights.length) {
            throw json.fault("this shape needs " + term.size() + " weights");
        }
        return new OwnPatterns.Effect(term, weights);
    }

    private static HolidayColumns readHolidays(JsonValue json) {
        if (!Holidays.isKnown(json.get("place").asText())) {
            throw json.get("place").fault("no holidays are known for this place");
        }
        return new HolidayColumns(
                new Holidays(json.get("place").asText()),
                json.list("holidays").stream().map(JsonValue::asText).toList());
    }
}
