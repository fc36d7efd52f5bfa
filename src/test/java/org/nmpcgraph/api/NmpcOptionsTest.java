package org.nmpcgraph.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.cli.CliRun;
import org.nmpcgraph.cli.Shop;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonReader;

class NmpcOptionsTest {
    @TempDir
    Path folder;

    @Test
    void theOptionsGiveTheModelThatTheCommandGives() throws IOException {
        Path data = Shop.data(folder.resolve("shop.csv"));
        Path graphFile = Shop.graph(data, Map.of());
        Path ofApi = folder.resolve("api.model.json");
        Path ofCommand = folder.resolve("command.model.json");
        NmpcGraph graph = Nmpc.readGraph(graphFile);

        graph.calibrate(
                        graph.readData(Map.of("decimal", "point"), data),
                        NmpcOptions.defaults().withSeed(7).withThreads(1).withTimeLimit(Duration.ofHours(1)))
                .write(ofApi);
        CliRun.of(
                "calibrate",
                graphFile,
                data,
                "--decimal",
                "point",
                "--seed",
                "7",
                "--threads",
                "1",
                "--time-limit",
                "3600",
                "--out",
                ofCommand);

        assertThat(JsonReader.read(ofApi).get("options").get("seed").asLong()).isEqualTo(7);
        assertThat(CliRun.of("predict", ofApi, data).out())
                .contains("Sales")
                .isEqualTo(CliRun.of("predict", ofCommand, data).out());
    }

    @Test
    void senselessOptionsAreRefused() {
        assertThatThrownBy(() -> NmpcOptions.defaults().withThreads(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> NmpcOptions.defaults().withTimeLimit(Duration.ZERO))
                .isInstanceOf(InputException.class);
    }
}
