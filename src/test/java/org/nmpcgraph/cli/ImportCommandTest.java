package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.diagram.Diagrams;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.WellFormedness;

class ImportCommandTest {
    @TempDir
    Path folder;

    private Path diagram;
    private Path out;

    @BeforeEach
    void draw() throws IOException {
        diagram = Files.writeString(folder.resolve("town.mdl"), Diagrams.TOWN);
        out = folder.resolve("town.nmpc.json");
    }

    @Test
    void whatWasGuessedIsListed() {
        CliRun run = CliRun.of("import", diagram, "--out", out);

        assertThat(run.out()).startsWith("Wrote 3 variables and 3 arrows");
        assertThat(run.err()).contains("a guess: People raises Jobs.", "made gradual: People → Jobs.");
        assertThat(CliRun.of("check", out).out()).contains("has no delay");
    }

    @Test
    void optionsAnswerTheQuestions() throws IOException {
        Path data = Files.writeString(folder.resolve("town.csv"), "year,people,orders\n2001,5,1\n2002,6,2\n");
        CliRun run =
                CliRun.of("import", diagram, data, "--out", out, "--lowers", "people", "jobs", "--gradual", "--latent");

        Graph graph = GraphFile.read(out);
        assertThat(run.err()).doesNotContain("a guess");
        assertThat(Diagrams.arrowsOf(graph))
                .containsExactlyInAnyOrder("Jobs + People", "People - Jobs", "Orders + Jobs");
        assertThat(graph.outputs()).extracting(Parameter::name).containsExactly("People");
        assertThat(WellFormedness.check(graph)).isEmpty();
    }

    @Test
    void wrongRequestsWriteNothing() {
        assertThat(CliRun.of("import", diagram, "--out", out, "--raises", "Jobs", "Orders")
                        .err())
                .contains("no arrow from “Jobs” to “Orders”");
        assertThat(CliRun.of("import", diagram, "--out", out, "--latent").status())
                .isEqualTo(Cli.WRONG_USAGE);
        assertThat(CliRun.of("import", diagram, "--out", diagram).status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(out).doesNotExist();
    }
}
