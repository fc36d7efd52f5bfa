package org.nmpcgraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;

class MainTest {
    @Test
    void onlyNothingOrAFileAloneOpensTheWindow() {
        assertThat(Main.opensWindow()).isTrue();
        assertThat(Main.opensWindow("soil.nmpc.json")).isTrue();
        assertThat(Main.opensWindow("check")).isFalse();
        assertThat(Main.opensWindow("chekc")).isFalse();
        assertThat(Main.opensWindow("--help")).isFalse();
        assertThat(Main.opensWindow("check", "soil.nmpc.json")).isFalse();
    }

    @Test
    void aCommandLoadsNoJavaFxAndPrintsUtf8InAnyLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Path graph = folder.resolve("g.json");
        GraphFile.write(graph, Sketch.soil().with(Parameter.of("w", "風速")));
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                graph.toString());
        command.redirectErrorStream(true).environment().put("LC_ALL", "C");

        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isZero();
        assertThat(output)
                .contains("org.nmpcgraph.cli.CheckCommand", "風速")
                .doesNotContain("] javafx.", "] com.sun.javafx");
    }
}
