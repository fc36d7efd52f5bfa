package org.nmpcgraph.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes the data files of all samples again, from the seeded simulators and an unchanged copy of macrodata.csv:
 * {@code mvn -q test-compile && java -cp target/test-classes org.nmpcgraph.samples.SampleData}
 *
 * <p>To add a sample, put its graph in sample-graphs, and give its title, lesson, dataCredit and file in index.json
 * there. Add its data here, and its forecast to SamplesTest.
 */
public final class SampleData {
    static final Map<String, History> BY_FILE = Map.of(
            "soil-moisture-simulated.csv",
            SoilSimulator.history(),
            "advertising-simulated.csv",
            BusinessSimulator.advertising(),
            "taxi-fares-simulated.csv",
            BusinessSimulator.taxiFares(),
            "bullwhip-simulated.csv",
            BusinessSimulator.bullwhip(),
            "speed-limit-simulated.csv",
            DecisionSimulator.speedLimit(),
            "marketing-budget-simulated.csv",
            DecisionSimulator.channels(),
            "us-unemployment.csv",
            MacroData.unemployment(),
            "us-economy.csv",
            MacroData.economy());

    private SampleData() {}

    /** The text of each file, by its name. */
    static Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>(Map.of(
                "stores-simulated.csv", RecordSimulator.csvOf("Store", RecordSimulator.stores()),
                "kiln-simulated.csv", RecordSimulator.csvOf("Run", RecordSimulator.kilnRuns())));
        BY_FILE.forEach((file, history) -> texts.put(file, history.csv()));
        return texts;
    }

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, String> file : texts().entrySet()) {
            Files.writeString(Path.of("sample-graphs", file.getKey()), file.getValue());
        }
    }
}
