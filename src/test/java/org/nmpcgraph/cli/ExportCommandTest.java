package org.nmpcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.graph.GraphView;

class ExportCommandTest {
    @TempDir
    private Path folder;

    private Path graph;
    private Path model;
    private Path data;

    @BeforeEach
    void writeInputs() {
        graph = folder.resolve("cistern.nmpc.json");
        model = folder.resolve("cistern.model.json");
        data = CisternFiles.data(folder);
        GraphFile.write(graph, Cistern.GRAPH);
        ModelFile.write(model, new LastModel(Cistern.CALIBRATED, Optional.empty()), Optional.of(Cistern.TABLE));
    }

    @Test
    void aGraphOrAModelBecomesAPicture() throws IOException {
        assertThat(export("svg", graph)).content(UTF_8).startsWith("<svg").contains(">Level<");
        assertThat(ImageIO.read(export("png", model).toFile()).getWidth()).isGreaterThan(500);
    }

    @Test
    void aPictureIsOfTheSavedViewUnlessAnotherIsAskedFor() throws IOException {
        String full = Files.readString(export("svg", graph));
        String simple = Files.readString(export("svg", graph, "--view", "simple"));
        assertThat(simple).contains(">Level<").hasSizeLessThan(full.length());

        SavedWork work = new SavedWork(
                GraphFile.read(graph),
                List.of(),
                Optional.empty(),
                List.of(),
                Questions.NONE,
                List.of(),
                GraphView.SIMPLE);
        Path saved = Files.writeString(folder.resolve("simple.nmpc.json"), JsonWriter.write(work.toJson(graph)));
        assertThat(export("svg", saved)).content(UTF_8).isEqualTo(simple);
        assertThat(export("svg", saved, "--view", "full")).content(UTF_8).isEqualTo(full);
    }

    @Test
    void aModelFileBringsItsHistory() throws IOException {
        String withData = Files.readString(export("xmile", model, data));

        assertThat(export("xmile", model)).content(UTF_8).isEqualTo(withData).contains("<gf name=\"Sun_data\">");
    }

    @Test
    void withNoDataAtAllTheDriversAreConstantsAndTheUserIsTold() {
        ModelFile.write(model, Cistern.CALIBRATED);
        Path out = folder.resolve("out");

        assertThat(CliRun.of("export", model, "--to", "xmile", "--out", out).err())
                .contains("each driver is a constant");
        assertThat(out).content(UTF_8).contains("<aux name=\"Sun\">").doesNotContain("Sun_data");
        assertThat(CliRun.of("export", model, "--to", "html", "--out", out).err())
                .contains("no forecast and no backtest");
        assertThat(out).content(UTF_8).contains("Learned functions", "made without data");
    }

    @Test
    void theReportHasEveryPartAndLoadsNothing() {
        assertThat(export("html", model))
                .content(UTF_8)
                .contains(
                        Cistern.CALIBRATED.assessment().verdict().sentence(),
                        "The higher Rain, the faster Level grows.")
                .contains("Forecast of Level (cm)", "What moves Level", "2020-06-08", "Last value", "Learned functions")
                .containsPattern("mm more Rain raises Level by .* cm within")
                .doesNotContain("made without", "<script")
                .doesNotContainPattern("(src|href)=\"(?!data:)");
    }

    @Test
    void aSavedGraphBringsItsModelDataAndScenarios() {
        assertThat(export("html", CisternFiles.savedWork(folder), "--no-backtest", "--scenario", "Dry"))
                .content(UTF_8)
                .contains("Rain follows the data, times 0.5.", "made without a backtest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "xlsx"})
    void aScriptAndAWorkbookStateTheirDeviationAndNeedData(String form) {
        Path out = folder.resolve("out");
        ModelFile.write(model, Cistern.CALIBRATED);

        assertThat(CliRun.of("export", model, "--to", form, "--out", out).err()).contains("Name DATA after FILE");
        assertThat(CliRun.of("export", model, data, "--to", form, "--with-history", "--out", out)
                        .status())
                .isEqualTo(Cli.WRONG_USAGE);
        assertThat(out).doesNotExist();
        assertThat(CliRun.of("export", model, data, "--to", form, "--out", out).err())
                .contains("follows the application's values within");
        assertThat(out).isNotEmptyFile();
    }

    @Test
    void ofSeveralRecordsOneMustBeChosen() throws IOException {
        List<String> lines = Files.readAllLines(data);
        Path both = Files.write(
                folder.resolve("both.csv"),
                Stream.concat(
                                Stream.of(lines.get(0) + ",site"),
                                Stream.of(",North", ",South")
                                        .flatMap(site -> lines.stream().skip(1).map(line -> line + site)))
                        .toList());

        assertThat(CliRun.of(
                                "export",
                                model,
                                both,
                                "--record-column",
                                "site",
                                "--to",
                                "python",
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("“North”, “South”", "--record");
        assertThat(export("python", model, both, "--record-column", "site", "--record", "south"))
                .content(UTF_8)
                .contains("RECORD = \"site\", \"South\"");
    }

    @Test
    void aGraphAloneGivesAReportButNoXmile() {
        CliRun refused = CliRun.of("export", graph, "--to", "xmile", "--out", folder.resolve("none.xmile"));

        assertThat(refused.status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).contains("Run calibrate");
        assertThat(folder.resolve("none.xmile")).doesNotExist();
        assertThat(export("html", graph)).content(UTF_8).contains("has not been calibrated", "Balancing: ");
    }

    @Test
    void theFunctionsAreSampledInTheUsersUnits() throws IOException {
        List<String> lines = Files.readAllLines(export("csv", model));
        String[] point = lines.get(50).split(",", -1);

        assertThat(lines).hasSize(1 + 101 + 21 * 21 + 101);
        assertThat(point).startsWith("inflow", "synchronous", "Rain (mm)");
        assertThat(Double.parseDouble(point[7]))
                .isEqualTo(Cistern.MODEL.lead().function("inflow").value(Double.parseDouble(point[3]), 0));
    }

    @Test
    void noInputIsOverwritten() {
        assertThat(CliRun.of("export", model, "--to", "csv", "--out", model).status())
                .isEqualTo(Cli.BAD_INPUT);
        assertThat(CliRun.of("export", CisternFiles.savedWork(folder), "--to", "csv", "--out", data)
                        .err())
                .contains("one of the input files");
    }

    @Test
    void aDamagedHistoryIsNamedWithItsPlace() throws IOException {
        Files.writeString(model, Files.readString(model).replace("\"2020-01-02\"", "\"2021-01-02\""));

        CliRun run = CliRun.of("export", model, "--to", "xmile", "--out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(run.err()).contains("line", "must ascend");
    }

    private Path export(String form, Object... arguments) {
        Path out = folder.resolve("out." + form);
        CliRun run = CliRun.of(Stream.concat(Stream.of("export", "--to", form, "--out", out), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(Cli.DONE);
        return out;
    }
}
