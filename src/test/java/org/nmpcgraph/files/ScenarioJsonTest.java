package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.GivenValues;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Sketch;

class ScenarioJsonTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void everyPartOfAScenarioSurvivesTheFile() {
        DriverPlan plan =
                new DriverPlan(DriverPlan.Future.REPEAT, 12, new GivenValues(Map.of("2030-01-31", 0.1)), 0.7, -2);
        List<Scenario> scenarios =
                List.of(new Scenario("Dry", Map.of("Rain", plan)), Scenario.AS_IN_DATA.named("Plain"));

        assertThat(read(textOf(scenarios)).scenarios()).isEqualTo(scenarios);
        assertThat(warnings).isEmpty();
    }

    @Test
    void damagedScenariosDoNotLockTheUserOutOfTheGraph() {
        SavedWork work = read(textOf(List.of(Scenario.AS_IN_DATA.named("Twin"), Scenario.AS_IN_DATA.named("Twin"))));

        assertThat(work.graph()).isEqualTo(Sketch.soil());
        assertThat(warnings).singleElement().asString().contains("scenarios are damaged", "a name of its own");
    }

    private static String textOf(List<Scenario> scenarios) {
        return JsonWriter.write(new SavedWork(Sketch.soil(), List.of(), Optional.empty(), scenarios, List.of())
                .toJson(Path.of("soil.nmpc.json")));
    }

    private SavedWork read(String text) {
        return SavedWork.read(JsonReader.parse(text, "soil.nmpc.json"), Path::of, warnings::add);
    }
}
