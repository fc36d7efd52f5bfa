package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.graph.Sketch;

/** The commands {@code backtest} and {@code compare}. */
class ReplayCommandsTest {
    @TempDir
    private Path folder;

    private Path data;
    private Path truth;
    private Path flipped;

    @BeforeEach
    void writeFiles() throws IOException {
        data = folder.resolve("history.csv");
        try (Writer writer = Files.newBufferedWriter(data)) {
            TableCsv.write("day", KnownSystem.STATIC.history(1, 100), writer);
        }
        truth = folder.resolve("true.nmpc.json");
        flipped = folder.resolve("flipped.nmpc.json");
        GraphFile.write(truth, KnownSystem.STATIC.graph());
        GraphFile.write(flipped, KnownSystem.STATIC.graph(Drawing.HEAT_FLIPPED));
    }

    @Test
    void backtestPrintsATableByHorizon() {
        CliRun run = CliRun.of("backtest", truth, data, "--calibrations", 2, "--horizon", 4);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("Forecasts of up to 4 rows from 12 origins between 119 and 155, with 2 calibrations")
                .containsPattern("Rows ahead +This graph +No graph +Last value .*Linear ARX")
                .containsPattern("3-4( +[0-9.]+){3}");
    }

    @Test
    void backtestPrintsJson() throws IOException {
        JsonNode json = json(CliRun.of("backtest", truth, data, "--calibrations", 1, "--json"));

        assertThat(json.at("/error/graph").doubleValue())
                .isPositive()
                .isLessThan(json.at("/error/lastValue").doubleValue());
        assertThat(json.at("/outputs/0/id").textValue()).isEqualTo("Level");
        assertThat(json.at("/outputs/0/horizons/0/count").intValue())
                .isEqualTo(json.get("origins").size());
        assertThat(json.at("/outputs/0/horizons/0/rmse/arx").doubleValue()).isPositive();
    }

    @Test
    void compareRanksThePathsAsTheyWereGiven() throws IOException {
        String spelled = folder + "//./" + truth.getFileName();

        JsonNode json = json(CliRun.of("compare", data, flipped, spelled, "--calibrations", 1, "--json"));

        assertThat(json.get("ranking").findValuesAsText("graph")).containsExactly(spelled, flipped.toString());
        assertThat(json.get("ranking").findValuesAsText("standing")).containsExactly("best", "worse");
    }

    @Test
    void compareSaysWhenItCannotTell() {
        assertThat(CliRun.of("compare", data, truth, truth, "--calibrations", 1).out())
                .containsPattern("2 +0\\.\\d{3} +within noise of the best");
    }

    @Test
    void faultsGetTheirExitStatus() {
        GraphFile.write(flipped, new Sketch().driver("Rain").graph());

        CliRun illFormed = CliRun.of("compare", data, truth, flipped);

        assertThat(illFormed.status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(illFormed.err()).contains(flipped + ": ");
        assertThat(CliRun.of("backtest", flipped, data).status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(CliRun.of("backtest", truth, data, "--horizon", 0).status()).isEqualTo(Cli.WRONG_USAGE);
        assertThat(CliRun.of("compare", data, truth, "--calibrations", 0).status())
                .isEqualTo(Cli.WRONG_USAGE);
    }

    private static JsonNode json(CliRun run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }
}
