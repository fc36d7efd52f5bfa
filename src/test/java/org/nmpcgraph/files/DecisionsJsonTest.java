package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Period;

class DecisionsJsonTest {
    private static final Decisions ASKED = new Decisions(
            new Period("", "2030-06"),
            Optional.of(new Period("1983-02", "")),
            Optional.of(new Budget("sales", List.of("tv", "radio"), OptionalDouble.of(12.5), true)),
            List.of(new IssuedForecast(
                    "Plan",
                    List.of(new IssuedForecast.Series(
                            "North", "sales", List.of(new IssuedForecast.Row("2030-01-01", 2, 1, 4)))))));

    @Test
    void allIsReadBack() {
        assertThat(DecisionsJson.read(JsonReader.parse(textOf(ASKED), "graph"), warning -> fail(warning)))
                .isEqualTo(ASKED);
    }

    @Test
    void whatWasNotAskedIsNotWritten() {
        assertThat(textOf(Decisions.NONE)).isEqualTo("{}\n");
    }

    @Test
    void aDamagedForecastLeavesTheRest() {
        List<String> warnings = new ArrayList<>();

        assertThat(DecisionsJson.read(JsonReader.parse(textOf(ASKED).replace("2, 1, 4", "2"), "graph"), warnings::add))
                .isEqualTo(ASKED.withdrawing(ASKED.issued().get(0)));
        assertThat(warnings).singleElement().asString().contains("An issued forecast is damaged");
    }

    private static String textOf(Decisions decisions) {
        ObjectNode json = JsonWriter.object();
        DecisionsJson.write(decisions, json);
        return JsonWriter.write(json);
    }
}
