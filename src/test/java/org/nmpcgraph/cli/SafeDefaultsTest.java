package org.nmpcgraph.cli;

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
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

class SafeDefaultsTest {
    @TempDir
    private Path folder;

    private Path data;
    private Path graph;
    private Path model;

    @BeforeEach
    void writeFiles() {
        data = CisternFiles.data(folder);
        graph = CisternFiles.savedWork(folder);
        model = folder.resolve("cistern.model.json");
        ModelFile.write(model, Cistern.CALIBRATED);
    }

    @Test
    void aFutureThatIsNotGivenIsUnknownUnlessItIsHeld() throws IOException {
        Path past =
                Files.write(folder.resolve("past.csv"), Files.readAllLines(data).subList(0, Cistern.ORIGIN + 2));

        CliRun plain = CliRun.of("predict", model, past, "--steps", 20);

        assertThat(plain.out())
                .isNotEmpty()
                .isEqualTo(CliRun.of("predict", model, past, "--steps", 20, "--unknown", "Rain", "--unknown", "Sun")
                        .out())
                .isNotEqualTo(CliRun.of("predict", model, past, "--steps", 20, "--hold", "Rain", "--hold", "Sun")
                        .out());
        assertThat(plain.err()).contains("--hold DRIVER");
    }

    @Test
    void aModelFileHoldsRowsOnlyOnRequest() {
        Path shop = Shop.data(folder.resolve("shop.csv"));
        Path drawing = Shop.graph(shop, Map.of());

        CliRun.of("calibrate", drawing, shop, "--out", model);
        assertThat(ModelFile.historyIn(JsonReader.read(model))).isEmpty();
        CliRun.of("calibrate", drawing, shop, "--out", model, "--with-data");
        assertThat(ModelFile.historyIn(JsonReader.read(model)).orElseThrow().rowCount())
                .isEqualTo(41);
    }

    @Test
    void anExportThatCarriesDataSaysSo() {
        Path out = folder.resolve("out");

        assertThat(CliRun.of("export", model, data, "--to", "xmile", "--with-history", "--out", out)
                        .err())
                .contains("holds your data");
        assertThat(CliRun.of("export", graph, "--to", "html", "--no-backtest", "--out", out)
                        .err())
                .contains("holds your data");
        assertThat(CliRun.of("export", model, data, "--to", "xmile", "--out", out)
                        .err())
                .doesNotContain("holds your data");
    }

    @Test
    void noResultReplacesTheDataThatAGraphRemembers() throws IOException {
        Path other = Files.copy(data, folder.resolve("other.csv"));

        assertThat(List.of(
                        CliRun.of("calibrate", graph, other, "--out", data),
                        CliRun.of("improve", graph, other, "--out", data),
                        CliRun.of("predict", model, other, "--graph", graph, "--out", data),
                        CliRun.of("export", model, "--graph", graph, "--to", "csv", "--out", data),
                        CliRun.of("export", graph, other, "--to", "csv", "--out", data)))
                .allSatisfy(run -> assertThat(run.err()).contains("one of the input files"));
        assertThat(data).hasSameBinaryContentAs(other);
    }

    @Test
    void twoResultsCannotShareAFile() {
        CliRun run = CliRun.of(
                "predict", model, data, "--out", folder.resolve("a.svg"), "--plot", folder.resolve("./a.svg"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("a.svg")).doesNotExist();
    }

    @Test
    void aWorkbooksNameGivesAWorkbookWithTheSameTable() throws IOException {
        Path workbook = folder.resolve("forecast.XLSX");
        Path csv = folder.resolve("forecast.csv");
        Path functions = folder.resolve("functions.xlsx");

        CliRun.of("predict", model, data, "--out", workbook);
        CliRun.of("predict", model, data, "--out", csv);
        CliRun.of("export", model, "--to", "csv", "--out", functions);

        assertThat(List.of(workbook, functions))
                .allSatisfy(file -> assertThat(Files.readAllBytes(file)).startsWith('P', 'K'));
        Table expected = TableReader.read(csv, ReadOptions.AUTOMATIC).table();
        Table found = TableReader.read(workbook, ReadOptions.AUTOMATIC).table();
        assertThat(found.time()).isEqualTo(expected.time());
        assertThat(found.columns().get(0).name())
                .isEqualTo(expected.columns().get(0).name());
        assertThat(found.columns().get(0).values())
                .containsExactly(expected.columns().get(0).values(), within(1e-9));
        assertThat(CliRun.of("predict", model, data, "--out", folder.resolve("f.ods"))
                        .err())
                .contains("must end in .xlsx");
    }
}
