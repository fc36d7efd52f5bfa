package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.forecast.Cistern;

class SavedOptionsTest {
    @TempDir
    private Path folder;

    private Path model;
    private Path data;

    @BeforeEach
    void writeFiles() {
        model = folder.resolve("cistern.model.json");
        ModelFile.write(model, Cistern.CALIBRATED);
        data = CisternFiles.data(folder);
    }

    @Test
    void aDifferentReadingIsKeptAndTheFlagsAreNamed() throws IOException {
        Path graph = savedWith("\"missing\": \"3; it's dry\"");
        append("3");

        CliRun run = predict("--graph", graph);

        assertThat(run.out()).isNotEmpty().isEqualTo(predict().out());
        assertThat(run.err()).contains("warning: The options saved", "--missing '" + data + "=3; it'\\''s dry'");
        assertThat(predict("--graph", graph, "--missing", data + "=3; it's dry").err())
                .doesNotContain("saved");
    }

    @Test
    void aQuestionThatWasAnsweredInTheWindowIsNotAskedAgain() throws IOException {
        Path graph = savedWith("\"unreadable\": \"missing\"");
        append("broken");

        CliRun run = predict("--graph", graph);

        assertThat(predict().status()).isEqualTo(1);
        assertThat(run.out())
                .isNotEmpty()
                .isEqualTo(predict("--unreadable", "missing").out());
        assertThat(run.err()).contains("is read with the options saved with the graph: --unreadable");
        assertThat(predict("--graph", graph, "--unreadable", "ask").status()).isEqualTo(1);
    }

    @Test
    void nothingIsSaidOfOptionsThatMakeNoDifferenceNoLongerSuitOrAreDamaged() throws IOException {
        for (String options : List.of("\"decimal\": \"point\"", "\"time-column\": \"gone\"", "\"colour\": 1")) {
            assertThat(predict("--graph", savedWith(options))).isEqualTo(predict());
        }
    }

    @Test
    void everyCommandThatTakesAGraphWarns() throws IOException {
        Path graph = savedWith("\"time-column\": \"none\"");
        Path out = folder.resolve("out");
        // Without its driver each command ends soon after reading.
        Files.writeString(data, "date,other\n2020-01-01,1\n2020-01-02,2\n");

        assertThat(List.of(
                        CliRun.of("calibrate", graph, folder.resolve("./cistern.csv"), "--out", out),
                        CliRun.of("backtest", graph, data),
                        CliRun.of("compare", data, graph, graph),
                        CliRun.of("export", graph, data, "--to", "xmile", "--out", out)))
                .allSatisfy(run -> assertThat(run.err()).contains("To read it as the window does, add: --time-column"));
    }

    @Test
    void exportTakesOptionsForTheFilesThatAGraphRemembers() throws IOException {
        Path graph = savedWith("");
        append("broken");

        CliRun run =
                CliRun.of("export", graph, "--to", "xmile", "--out", folder.resolve("out"), "--unreadable", "missing");

        assertThat(run.status()).as(run.err()).isZero();
    }

    private Path savedWith(String options) throws IOException {
        Path graph = CisternFiles.savedWork(folder);
        return Files.writeString(
                graph,
                Files.readString(graph).replace("\"cistern.csv\"", "\"cistern.csv\", \"options\": {" + options + "}"));
    }

    /** Adds a row with this in its first column of values. */
    private void append(String cell) throws IOException {
        String time = Cistern.TABLE.time().extendedBy(1).label(Cistern.TABLE.rowCount());
        Files.writeString(data, Files.readString(data) + time + "," + cell + "\n");
    }

    private CliRun predict(Object... options) {
        return CliRun.of(Stream.concat(Stream.of("predict", model, data), Stream.of(options))
                .toArray());
    }
}
