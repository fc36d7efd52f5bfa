package org.nmpcgraph.ui.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Categories;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.calendar.Holidays;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.prediction.PredictionPanel;

class RecordsWindowTest extends WindowTest {
    @Test
    void aLongTableIsCalibratedForecastChangedAndExportedAsRecords() throws IOException, TimeoutException {
        load(Shops.GRAPH);
        awaitText("One graph for 3 records of “Shop”");
        awaitText("3 values: flyer, quiet, radio");
        assertThat(workspace.problems()).isEmpty();

        clickOn("#calibrate");
        awaitText("Over all 3 records, Sales is forecast at");
        assertThat(workspace.freshness()).isEqualTo(Freshness.CURRENT);
        assertThat(onFx(() -> lookup("#small-charts .chart-view").queryAll())).hasSize(3);
        await(() -> lookup("#small-charts .chart-view").queryAs(ChartView.class).getHeight() > 60);
        Map<String, ScenarioForecast> planned = awaitForecasts(all -> true).byName();

        answer("What if…");
        interact(() -> lookup("#scenario-record").<String>queryComboBox().setValue("Hill"));
        answer("On");
        Map<String, ScenarioForecast> changed = awaitForecasts(
                        all -> !all.only("Hill").first().scenario().changesNothing())
                .byName();
        assertThat(sumAhead(changed, "Hill")).isGreaterThan(sumAhead(planned, "Hill") + 15);
        assertThat(sumAhead(changed, "Harbour")).isEqualTo(sumAhead(planned, "Harbour"));

        assertThat(export("Export forecast as CSV…", "forecast.csv"))
                .content(UTF_8)
                .startsWith("time,record,Sales,")
                .hasLineCount(1 + 3 * Shops.WEEKS_AHEAD);
        assertThat(Report.of(workspace.document().model().orElseThrow(), Shops.GRAPH)
                        .with(awaitForecasts(all -> true))
                        .html())
                .contains(
                        "Errors by record",
                        "Sales by Campaign",
                        "In “Hill” alone, Display is set to 1.",
                        "Forecast of Sales, all records",
                        "Forecast of Station");

        clickOn(onFx(() -> from(lookup("#small-charts")).lookup("Station").<Node>query()));
        assertThat(awaitForecasts(all -> !all.areSeveral()).byName()).containsOnlyKeys("Station");

        Path model =
                export("Export model…", "shops.model.json", "Include the data that it was calibrated on", "Export…");
        interact(stage::hide);
        newStage();
        launch();
        open(model);
        assertThat(sumAhead(awaitForecasts(RecordForecasts::areSeveral).byName(), "Hill"))
                .isCloseTo(sumAhead(planned, "Hill"), within(1e-6));
    }

    @Test
    void aDraftAsksWhetherALongTableHoldsRecords() throws IOException {
        load(new Graph("", List.of()));
        awaitText("These columns come from 3 records");

        choose("Suggestions");
        answer("Draft a graph…");
        answer("One graph for all");

        awaitText("What do you want to forecast?");
        assertThat(onFx(FxTest::textOnScreen)).contains("Sales");
        assertThat(workspace.document().data().table().orElseThrow().holdsOnlyRecords())
                .isTrue();
    }

    @Test
    void holidaysAreChosenByCountryAndRegionAndEventsBecomeAColumn() throws IOException {
        load(Shops.GRAPH);

        pick("#holiday-country", "DE");
        pick("#holiday-region", "DE-BY");
        await(() -> workspace.graph().holidays().equals("DE-BY"));

        files.willPick(
                Files.writeString(folder.resolve("fairs.csv"), "date,Fair\n2023-03-08,Spring\n2023-09-20,Autumn\n"));
        interact(() -> lookup("Load events…").queryButton().fire());
        await(() -> workspace.document().data().sources().size() == 2);
        Table shop = workspace.tableInView().orElseThrow();
        assertThat(new Categories(shop).textsOf("Fair")).hasSize(44).containsOnlyOnce("Spring", "Autumn");
    }

    private void load(Graph graph) throws IOException {
        interact(() -> workspace.open(Document.of(graph)));
        files.willPick(Shops.write(folder.resolve("shops.csv")));
        choose("Load data…");
        awaitText("Data: shops.csv");
    }

    private void pick(String box, String code) {
        Callable<Optional<Holidays.Place>> place = () -> lookup(box).<Holidays.Place>queryComboBox().getItems().stream()
                .filter(own -> own.code().equals(code))
                .findFirst();
        await(() -> place.call().isPresent());
        Holidays.Place found = onFx(place).orElseThrow();
        interact(() -> lookup(box).<Holidays.Place>queryComboBox().setValue(found));
    }

    private Path export(String text, String name, String... answers) {
        files.willPick(folder.resolve(name));
        later(onFx(() -> lookup("#export").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow())::fire);
        Stream.of(answers).forEach(this::answer);
        await(() -> workspace.messageProperty().get().startsWith("Exported " + name));
        return folder.resolve(name);
    }

    private RecordForecasts awaitForecasts(Predicate<RecordForecasts> expected) {
        Callable<Optional<RecordForecasts>> shown = () -> lookup("#prediction")
                .queryAs(PredictionPanel.class)
                .forecastsProperty()
                .getValue()
                .filter(expected);
        await(() -> shown.call().isPresent());
        return onFx(shown).orElseThrow();
    }

    private static double sumAhead(Map<String, ScenarioForecast> all, String shop) {
        Forecast forecast = Objects.requireNonNull(all.get(shop)).forecast();
        return Arrays.stream(forecast.track("Sales").orElseThrow().value())
                .skip(forecast.origin() + 1L)
                .sum();
    }
}
