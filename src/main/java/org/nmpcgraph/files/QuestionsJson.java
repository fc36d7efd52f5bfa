package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Threshold;

/** The thresholds, goals and other questions in a graph file. */
public final class QuestionsJson {

    private QuestionsJson() {}

    public static Questions read(JsonValue file, Consumer<String> warnings) {
        return new Questions(
                new Salvage("A threshold is damaged.", warnings).entries(file, "thresholds", QuestionsJson::threshold),
                new Salvage("A goal is damaged.", warnings).entries(file, "goals", QuestionsJson::goal),
                DecisionsJson.read(file, warnings));
    }

    static void write(Questions questions, ObjectNode file) {
        for (Threshold threshold : questions.thresholds()) {
            file.withArrayProperty("thresholds")
                    .addObject()
                    .put("id", threshold.parameterId())
                    .put("side", JsonWriter.nameOf(threshold.side()))
                    .put("value", threshold.value());
        }
        for (Goal goal : questions.goals()) {
            file.withArrayProperty("goals")
                    .addObject()
                    .put("id", goal.parameterId())
                    .put("value", goal.value())
                    .put("at", goal.time())
                    .put("driver", goal.driverId())
                    .put("by", JsonWriter.nameOf(goal.means()));
        }
        DecisionsJson.write(questions.decisions(), file);
    }

    private static Threshold threshold(JsonValue json) {
        return new Threshold(
                json.get("id").asText(),
                json.get("side").asEnum(Side.class),
                json.get("value").asNumber());
    }

    private static Goal goal(JsonValue json) {
        return new Goal(
                json.get("id").asText(),
                json.get("value").asNumber(),
                json.get("at").asText(),
                json.get("driver").asText(),
                json.get("by").asEnum(Goal.Means.class));
    }
}
