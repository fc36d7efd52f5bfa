package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;

class CheckCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aWarningIsListedAndDoesNotFailTheCheck() {
        CliRun run = CliRun.of("check", saved(Sketch.soil().with(Parameter.of("w", "Wind"))));

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("warning: ", "Wind", "is well formed");
    }

    @Test
    void anErrorIsListedAsJsonWithStatusOne() {
        Graph graph = Sketch.soil().with(Parameter.of("Rain", "Rain").withRange(new Range(5, 1)));

        CliRun run = CliRun.of("check", saved(graph), "--json");

        JsonValue result = JsonReader.parse(run.out(), "output");
        JsonValue problem = result.list("problems").get(0);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not well formed: 1 error");
        assertThat(result.get("wellFormed").asBoolean()).isFalse();
        assertThat(problem.get("code").asText()).isEqualTo("empty-range");
        assertThat(problem.get("severity").asText()).isEqualTo("error");
        assertThat(problem.list("components")).map(JsonValue::asText).containsExactly("Rain");
        assertThat(problem.get("message").asText()).contains("Rain");
    }

    @Test
    void aMisspeltFieldIsPointedOut() throws IOException {
        Path file = saved(Sketch.soil());
        assertThat(CliRun.of("check", file).err()).isEmpty();

        Files.writeString(file, Files.readString(file).replace("measured", "mesured"));

        assertThat(CliRun.of("check", file).err()).contains("unknown field \"mesured\" on line 29");
    }

    @Test
    void aBrokenFileGetsOneLineAndStatusOne() throws IOException {
        CliRun run = CliRun.of("check", Files.writeString(folder.resolve("cut.json"), "{\"format\": "));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("cut.json, line 1");
    }

    @Test
    void wrongUsageGetsAHintAndStatusTwo() {
        assertThat(CliRun.of("check"))
                .matches(run -> run.status() == 2 && run.err().contains("GRAPH"));
        assertThat(CliRun.of("chekc", "g.json"))
                .matches(run -> run.status() == 2 && run.err().contains("Did you mean"));
    }

    @Test
    void helpGoesToStandardOutput() {
        assertThat(CliRun.of("--help").out()).contains("check", "opens the window");
        assertThat(CliRun.of("check", "--help").out()).contains("--json").doesNotContain("opens the window");
    }

    private Path saved(Graph graph) {
        Path file = folder.resolve("g.nmpc.json");
        GraphFile.write(file, graph);
        return file;
    }
}
