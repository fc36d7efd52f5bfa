package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Table;

class CalibrateAndPredictTest {
    private static final double[] TIMES = Equations.times(90, 1);
    private static final int MEASURED_ROWS = 80;

    @TempDir
    static Path folder;

    private static Path graph;
    private static Path data;
    private static Path model;
    private static CliRun calibration;

    /** Monthly rows from January 2000, with the level blank in the last ten. */
    @BeforeAll
    static void calibrate() throws IOException {
        Table table = Systems.store().history(TIMES, 0.03, 1);
        List<String> lines = new ArrayList<>(List.of("month,Inflow,Level"));
        for (int row = 0; row < TIMES.length; row++) {
            Object level = row < MEASURED_ROWS ? table.columns().get(1).values()[row] : "";
            lines.add(LocalDate.of(2000, 1, 1).plusMonths(row) + ","
                    + table.columns().get(0).values()[row] + "," + level);
        }
        data = Files.write(folder.resolve("store.csv"), lines);
        graph = folder.resolve("store.nmpc.json");
        GraphFile.write(graph, Systems.storeGraph());
        model = folder.resolve("store.model.json");
        calibration = CliRun.of("calibrate", graph, data, "--out", model, "--json", "--seed", 2, "--threads", 2);
    }

    @Test
    void calibratePrintsItsSummaryAsJson() throws IOException {
        JsonValue summary = JsonReader.read(Files.writeString(folder.resolve("summary.json"), calibration.out()));

        assertThat(calibration.status()).isZero();
        assertThat(summary.get("verdict").asText()).isEqualTo("supported");
        assertThat(summary.get("maxRelativeError").asNumber()).isBetween(0.005, 0.05);
        assertThat(summary.get("heldOutError").asNumber()).isBetween(0.02, 0.2);
        assertThat(summary.list("links").stream()
                        .map(link -> link.get("id").asText() + " "
                                + link.get("finding").asText()))
                .containsExactly("in supported", "out supported", "fill supported");
    }

    @Test
    void calibratePrintsItsSummaryInWords() {
        assertThat(CliRun.of("calibrate", graph, data, "--out", folder.resolve("other.model.json"))
                        .out())
                .startsWith("The data support this graph.")
                .contains("The higher Inflow")
                .doesNotContain("improve");
    }

    @Test
    void aPoorVerdictLeadsOnToImprove() {
        Path wrong = folder.resolve("wrong.nmpc.json");
        GraphFile.write(wrong, new Arrow("in", 0).flippedIn(Systems.storeGraph()));

        assertThat(CliRun.of("calibrate", wrong, data, "--out", folder.resolve("wrong.model.json"))
                        .out())
                .contains("run: improve GRAPH");
    }

    @Test
    void predictWritesTheRowsAfterTheOrigin() {
        CliRun run = CliRun.of("predict", model, data);

        List<String> lines = run.out().lines().toList();
        assertThat(lines).hasSize(11).startsWith("time,Level,Level_low,Level_high");
        String[] third = lines.get(3).split(",", -1);
        assertThat(third[0]).isEqualTo("2006-11-01");
        assertThat(Double.parseDouble(third[1]))
                .isCloseTo(Systems.store().run("Level", TIMES, 8)[82], within(0.06))
                .isStrictlyBetween(Double.parseDouble(third[2]), Double.parseDouble(third[3]));
        assertThat(run.err())
                .as("the inflow of the last rows is the highest yet")
                .contains("Inflow goes beyond");
    }

    @Test
    void predictStartsEarlierAndRunsOnByTheCalendar() {
        CliRun run = CliRun.of("predict", model, data, "--from", "2005-12-01", "--steps", 2);

        assertThat(run.out().lines().skip(1).map(line -> line.substring(0, 10)))
                .startsWith("2006-01-01")
                .endsWith("2007-07-01", "2007-08-01");
        assertThat(run.err()).contains("The future of Inflow is unknown");
    }

    @Test
    void faultsOfTheInputEndWithAMessageAndStatusOne() throws IOException {
        Path noDriver = Files.writeString(folder.resolve("levels.csv"), "time,Level\n1,2\n2,3\n3,5\n");
        Path numbered = Files.writeString(folder.resolve("numbered.csv"), "time,Inflow,Level\n1,2,1\n2,3,\n");
        Path halfDrawn = folder.resolve("half.nmpc.json");
        GraphFile.write(
                halfDrawn, new Sketch().driver("Inflow").follows("in", "Inflow").graph());
        Path out = folder.resolve("never.model.json");

        Map<String, CliRun> byCause = Map.of(
                "Inflow", CliRun.of("calibrate", graph, noDriver, "--out", out),
                "feeds nothing", CliRun.of("calibrate", halfDrawn, data, "--out", out),
                "one of the input files", CliRun.of("calibrate", graph, data, "--out", graph),
                "does not exist", CliRun.of("calibrate", graph, data, "--out", folder.resolve("gone/model.json")),
                "a model file is needed", CliRun.of("predict", graph, data),
                "dates", CliRun.of("predict", model, numbered),
                "nothing to forecast", CliRun.of("predict", model, data, "--from", "2007-06-01"));

        byCause.forEach((cause, run) -> {
            assertThat(run.status()).as(cause).isEqualTo(Cli.BAD_INPUT);
            assertThat(run.err()).contains(cause).doesNotContain("Exception");
        });
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"--threads, 0", "--time-limit, -1", "--time-limit, NaN", "--method, magic"})
    void aWrongOptionEndsWithStatusTwo(String option, String value) {
        assertThat(CliRun.of("calibrate", graph, data, "--out", model, option, value)
                        .status())
                .isEqualTo(Cli.WRONG_USAGE);
    }
}
