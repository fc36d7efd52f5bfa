package org.nmpcgraph.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes the data files of all samples again; docs/samples.md has the command. */
public final class SampleData {
    static final Map<String, History> BY_FILE = Map.of(
            "soil-moisture-simulated.csv", SoilSimulator.history(),
            "advertising-simulated.csv", BusinessSimulator.advertising(),
            "taxi-fares-simulated.csv", BusinessSimulator.taxiFares(),
            "bullwhip-simulated.csv", BusinessSimulator.bullwhip(),
            "us-unemployment.csv", MacroData.unemployment(),
            "us-economy.csv", MacroData.economy());

    private SampleData() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, History> file : BY_FILE.entrySet()) {
            Files.writeString(
                    Path.of("sample-graphs", file.getKey()), file.getValue().csv());
        }
    }
}
