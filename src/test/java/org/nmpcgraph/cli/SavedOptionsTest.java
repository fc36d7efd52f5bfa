package org.nmpcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.series.read.options.ReadOptions;

class SavedOptionsTest {
    private static final Map<String, String> POINT = Map.of("decimal", "point");

    @TempDir
    private Path folder;

    private Path data;
    private Path model;

    @BeforeEach
    void writeFiles() {
        data = Shop.data(folder.resolve("shop.csv"));
        model = folder.resolve("shop.model.json");
    }

    @Test
    void anOptionOfCalibrateHoldsForTheSameFileANewerOneAndAFurtherOne() throws IOException {
        succeed("calibrate", Shop.graph(data, Map.of()), data, "--out", model, "--decimal", "point");
        Path future = Files.writeString(folder.resolve("plan.csv"), "time;Visitors\n42;4,000\n43;5,000\n");

        assertThat(lastSales(succeed("predict", model, data))).isCloseTo(Shop.NEXT_SALES, within(50.0));
        CliRun newer = succeed("predict", model, Shop.data(folder.resolve("newer.csv")));
        assertThat(lastSales(newer)).isCloseTo(Shop.NEXT_SALES, within(50.0));
        assertThat(newer.err()).contains("saved for shop.csv: decimal = point");
        assertThat(lastSales(succeed("predict", model, future, data))).isCloseTo(15_000, within(50.0));
        assertThat(model).content(UTF_8).doesNotContain(folder.getFileName().toString());
    }

    @Test
    void theOptionsOfAGraphReachItsModelUnlessOthersAreGiven() {
        Path graph = Shop.graph(data, POINT);

        succeed("calibrate", graph, data, "--out", model);
        assertThat(lastSales(succeed("predict", model, data))).isCloseTo(Shop.NEXT_SALES, within(50.0));
        succeed("calibrate", graph, data, "--out", model, "--decimal", "comma");
        assertThat(lastSales(succeed("predict", model, data))).isCloseTo(Shop.NEXT_SALES / 1000, within(0.05));
    }

    @Test
    void aDraftRemembersTheOptionsThatItWasGiven() {
        Path graph = folder.resolve("draft.nmpc.json");

        succeed("draft", data, "--predict", "Sales", "--out", graph, "--decimal", "point");

        assertThat(GraphInput.read(graph).data()).containsExactly(new DataLink(data, new ReadOptions(POINT)));
    }

    @Test
    void aNewerFileThatPlainlyHasAnotherDecimalMarkIsNotMisread() throws IOException {
        succeed("calibrate", Shop.graph(data, POINT), data, "--out", model);
        String changed = Files.readString(data) + "42;4,5;\n";
        Path newer = Files.writeString(folder.resolve("newer.csv"), changed);

        CliRun run = CliRun.of("predict", model, newer);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("newer.csv", "points to decimal = comma", "--decimal comma");
        succeed("predict", model, newer, "--decimal", "comma");
        assertThat(succeed("predict", model, Files.writeString(data, changed)).err())
                .contains("points to decimal = comma");
    }

    @Test
    void anOptionThatNoLongerSuitsIsNamedAndTheOthersStay() {
        CliRun run = succeed(
                "calibrate", Shop.graph(data, Map.of("decimal", "point", "time-column", "gone")), data, "--out", model);

        assertThat(run.err()).contains("do not suit it: time-column = gone.");
        assertThat(lastSales(succeed("predict", model, data))).isCloseTo(Shop.NEXT_SALES, within(50.0));
    }

    @Test
    void aDateOrderIsKeptUntilTheDatesRuleItOut() throws IOException {
        SavedReadings saved = DataLink.readingsOf(
                Shop.GRAPH, List.of(new DataLink(data, new ReadOptions(Map.of("date-order", "mdy")))));
        Path doubtful = Files.writeString(folder.resolve("a.csv"), "date,Sales\n01.02.2020,1\n01.03.2020,2\n");
        Path plain = Files.writeString(folder.resolve("b.csv"), "date,Sales\n13.02.2020,1\n14.02.2020,2\n");

        List<DataSource> read = saved.read(List.of(doubtful, plain), file -> ReadOptions.AUTOMATIC);

        assertThat(read.get(0).reading().table().time().label(1)).isEqualTo("2020-01-03");
        assertThat(read.get(1).reading().table().time().label(1)).isEqualTo("2020-02-14");
        assertThat(read.get(1).reading().notices())
                .anyMatch(notice -> notice.contains("do not suit it: date-order = mdy"));
    }

    @Test
    void aQuestionThatWasAnsweredInTheWindowIsNotAskedAgain() throws IOException {
        ModelFile.write(model, Cistern.CALIBRATED);
        Path graph = CisternFiles.savedWork(folder);
        Path cistern = CisternFiles.data(folder);
        String time = Cistern.TABLE.time().extendedBy(1).label(Cistern.TABLE.rowCount());
        Files.writeString(cistern, Files.readString(cistern) + time + ",broken\n");
        succeed("export", graph, "--to", "xmile", "--out", folder.resolve("out"), "--unreadable", "missing");
        Files.writeString(
                graph,
                Files.readString(graph)
                        .replace("\"cistern.csv\"", "\"cistern.csv\", \"options\": {\"unreadable\": \"missing\"}"));

        assertThat(CliRun.of("predict", model, cistern).status()).isEqualTo(1);
        assertThat(succeed("predict", model, cistern, "--graph", graph).out())
                .isEqualTo(succeed("predict", model, cistern, "--unreadable", "missing")
                        .out());
        assertThat(CliRun.of("predict", model, cistern, "--graph", graph, "--unreadable", "ask")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void everyCommandThatTakesAGraphUsesItsOptions() throws IOException {
        Path graph = Shop.graph(data, Map.of("missing", "dry"));
        Path out = folder.resolve("out");
        // Without its driver each command ends soon after reading.
        Files.writeString(data, "time,other\n1,1\n2,2\n3,dry\n4,5\n");

        assertThat(List.of(
                        CliRun.of("calibrate", graph, folder.resolve("./shop.csv"), "--out", out),
                        CliRun.of("improve", graph, data, "--out", out),
                        CliRun.of("backtest", graph, data),
                        CliRun.of("compare", data, graph, graph)))
                .allSatisfy(run -> assertThat(run.err()).containsPattern("Read as missing: .dry"));
    }

    private static CliRun succeed(Object... words) {
        CliRun run = CliRun.of(words);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static double lastSales(CliRun run) {
        List<String> lines = run.out().lines().toList();
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[1]);
    }
}
