package org.nmpcgraph.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.BeforeEach;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.samples.SoilSimulator;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.prediction.PredictionPanel;

/** Launches the whole window for each test. */
public abstract class WindowTest extends FxTest {
    protected final ScriptedSearch search = new ScriptedSearch();

    protected Workspace workspace;

    @BeforeEach
    protected final void launch() {
        MainWindow window = onFx(() -> new MainWindow(stage, desktop, new Settings(desktop.folder()), search));
        workspace = window.workspace();
        showStage();
        onFx(window::furnish);
    }

    /** Chooses an item of the menu bar by its text, and does not wait for a dialog that it may open. */
    protected final void choose(String text) {
        MenuItem item = onFx(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(candidate -> text.equals(candidate.getText()) && !candidate.isDisable())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu offers " + text)));
        later(item::fire);
    }

    protected final void open(Path file) {
        int before = onFx(workspace::opening);
        files.willPick(file);
        choose("Open…");
        await(() -> workspace.opening() > before);
    }

    /** Call it on the JavaFX thread. */
    protected final Optional<Forecast> forecastShown() {
        return lookup("#prediction")
                .tryQueryAs(PredictionPanel.class)
                .flatMap(panel -> panel.prospectProperty().getValue())
                .map(ScenarioForecast::forecast);
    }

    protected final Forecast awaitForecast() {
        await(() -> forecastShown().isPresent());
        return onFx(this::forecastShown).orElseThrow();
    }

    /** Call it on the JavaFX thread. */
    protected final XYPlot plotOf(String chartId) {
        return lookup(chartId).queryAs(ChartView.class).chart().chart().getXYPlot();
    }

    /** The last days of the soil sample's history, and the first of its future. */
    protected static Path soilData(Path file, int daysMeasured, int daysAhead) throws IOException {
        List<String> lines = SoilSimulator.csv().lines().toList();
        int future = (int) lines.stream().filter(line -> !line.endsWith(",")).count();
        return Files.writeString(
                file,
                lines.subList(future - daysMeasured, future + daysAhead).stream()
                        .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n")));
    }
}
