package org.nmpcgraph.ui.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Pond;

class ExportMenuTest extends WindowTest {
    private static final Scenario WET = Scenario.AS_IN_DATA.named("Wet").with("Rain", plan -> plan.withScale(2));

    @Test
    void everyItemWritesItsFile() throws IOException {
        interact(() -> workspace.open(Pond.calibrated()));
        Forecast shown = awaitForecast();

        assertThat(export("Export forecast as CSV…", "forecast.csv")).hasContent(ForecastCsv.text(shown));
        assertThat(export("Export learned functions as CSV…", "functions.csv"))
                .content(UTF_8)
                .contains("soak,synchronous,Rain,");
        assertThat(export("Export graph as SVG…", "graph.svg")).content(UTF_8).contains(">Outflow<");
        assertThat(ImageIO.read(export("Export graph as PNG…", "graph.png").toFile())
                        .getWidth())
                .isGreaterThan(1000);
        assertThat(ModelFile.historyIn(JsonReader.read(export("Export model…", "pond.model.json", "Export…"))))
                .isEmpty();
        assertThat(ModelFile.historyIn(JsonReader.read(export(
                        "Export model…", "full.model.json", "Include the data that it was calibrated on", "Export…"))))
                .contains(Pond.HISTORY);
        assertThat(export("Export model as Python…", "pond.py")).content(UTF_8).contains("def forecast(");
        assertThat(export("Export model as workbook…", "pond.xlsx"))
                .binaryContent()
                .startsWith('P', 'K');
        assertThat(export("Export model as XMILE…", "fit.xmile", "Include the fit over the history", "Export…"))
                .content(UTF_8)
                .contains("<start>0</start>");
        assertThat(export("Export model as XMILE…", "pond.xmile", "Export…"))
                .content(UTF_8)
                .contains("<stop>65</stop>")
                .doesNotContain("<start>0</start>");
        assertThat(onFx(() -> lookup(".status-line")
                        .queryAs(Control.class)
                        .getTooltip()
                        .getText()))
                .isEqualTo(workspace.messageProperty().get());

        awaitText("TIME is the data's own time.");
    }

    @Test
    void hiddenStagesAreExportedOnlyOnRequest() {
        Graph staged = AutoLayout.complete(LinkPatterns.gradual(Pond.GRAPH, "soak"));
        LastModel model = new LastModel(Cistern.calibrate(staged, Pond.HISTORY), Optional.empty());
        interact(() -> workspace.open(Pond.calibrated().withGraph(staged).withModel(Optional.of(model))));
        awaitForecast();

        assertThat(export("Export forecast as CSV…", "plain.csv", "Leave them out"))
                .content(UTF_8)
                .contains("Level_low")
                .doesNotContain("Recent Rain");
        assertThat(export("Export forecast as CSV…", "full.csv", "Include them"))
                .content(UTF_8)
                .contains("Recent Rain_low");
    }

    @Test
    void theReportGetsABacktestAndTheScenarios() {
        interact(() -> workspace.open(Pond.calibrated().withScenarios(List.of(WET))));
        awaitForecast();

        assertThat(export("Export report as HTML…", "pond.html", "Export…"))
                .content(UTF_8)
                .contains("Linear ARX", "Wet: Rain follows the data, times 2.");
    }

    @Test
    void theChartInFrontIsExportedAndOtherwiseTheForecast() {
        interact(() -> workspace.open(Pond.calibrated()));
        awaitForecast();
        choose("Verdict");
        answer("Backtest");
        assertThat(export("Export chart as SVG…", "forecast.svg"))
                .content(UTF_8)
                .contains(">90% band<");

        answer("Run backtest");
        awaitText("Linear ARX");

        assertThat(export("Export chart as SVG…", "backtest.svg"))
                .content(UTF_8)
                .contains(">Linear ARX<");
    }

    @Test
    void withoutAModelOnlyTheGraphAndItsReportAreOffered() {
        interact(() -> workspace.open(Pond.uncalibrated()));

        assertThat(items().filter(item -> !item.isDisable()).map(MenuItem::getText))
                .containsExactly("Export report as HTML…", "Export graph as PNG…", "Export graph as SVG…");
        assertThat(export("Export report as HTML…", "pond.html")).content(UTF_8).contains("has not been calibrated");
    }

    @Test
    void theReportOnANamelessGraphIsNamedAfterItsFile() {
        Path file = folder.resolve("Mill pond.nmpc.json");
        GraphFile.write(file, Pond.GRAPH.withName(""));
        open(file);

        assertThat(export("Export report as HTML…", "pond.html")).content(UTF_8).contains("<title>Mill pond");
    }

    @Test
    void aLoadedDataFileIsNeverReplaced() throws IOException {
        Path data = Files.writeString(folder.resolve("rain.csv"), "time,Rain\n1,2\n2,3\n");
        Dataset loaded = Dataset.of(List.of(DataSource.read(data, ReadOptions.AUTOMATIC)));
        interact(() -> workspace.open(Pond.calibrated().withData(loaded)));

        files.willPick(data);
        later(items().filter(item -> "Export learned functions as CSV…".equals(item.getText()))
                .findFirst()
                .orElseThrow()::fire);

        awaitText("it is one of the input files");
        assertThat(data).content(UTF_8).startsWith("time,Rain");
    }

    @Test
    void scenariosAreSavedWithTheGraph() {
        Path file = folder.resolve("pond.nmpc.json");
        interact(() -> workspace.open(Document.of(Pond.GRAPH).withScenarios(List.of(WET))));
        files.willPick(file);
        choose("Save as…");
        await(() -> Files.exists(file));

        open(file);

        assertThat(workspace.document().scenarios()).containsExactly(WET);
    }

    private Path export(String text, String name, String... answers) {
        files.willPick(folder.resolve(name));
        later(items().filter(item -> text.equals(item.getText())).findFirst().orElseThrow()::fire);
        Stream.of(answers).forEach(this::answer);
        await(() -> workspace.messageProperty().get().startsWith("Exported " + name));
        return folder.resolve(name);
    }

    private Stream<MenuItem> items() {
        return onFx(() -> lookup("#export").queryAs(MenuButton.class).getItems()).stream();
    }
}
