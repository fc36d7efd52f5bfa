package org.nmpcgraph.ui.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.Market;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Pond;

class DecisionsPanelTest extends WindowTest {
    private static final int PAST = 60;
    private static final Market MARKET = new Market(Market.Kind.ADDING, 2, PAST, 12);
    private static final LastModel MODEL = new LastModel(
            GraphEvaluation.run(
                    MARKET.graph(), MARKET.plan(), CalibrationOptions.defaults(), CalibrationListener.SILENT),
            Optional.empty());

    @Test
    void anEventIsPickedByADragAnsweredAndUndone() {
        open(Document.of(MARKET.graph()).withData(Pond.dataOf(MARKET.outcome(usual -> 0.7 * usual))));
        await(() -> lookup("#event-chart").tryQuery().isPresent());
        Bounds chart = onFx(() -> lookup("#event-chart")
                .query()
                .localToScreen(lookup("#event-chart").query().getLayoutBounds()));

        drag(chart.getMinX() + 0.8 * chart.getWidth(), chart.getCenterY())
                .dropTo(chart.getMaxX() - 4, chart.getCenterY());

        awaitText("lower than expected");
        awaitText("earlier dates with no event");
        assertThat(onFx(workspace::decisions).event().orElseThrow().until()).isEmpty();
        interact(workspace::undo);
        awaitText("Type its date");
    }

    @Test
    void aBudgetIsSplitAndKeptAsAScenario() {
        open(Document.of(MARKET.graph()).withData(Pond.dataOf(MARKET.plan())).withModel(Optional.of(MODEL)));
        answer("Budget");
        answer("Split the budget");
        awaitText("Tick two or more drivers");

        answer("TV");
        answer("Radio");
        answer("Split the budget");
        answer("Keep as the scenario “Best split”");

        assertThat(onFx(workspace::decisions).budget().orElseThrow().driverIds())
                .containsExactly("TV", "Radio");
        assertThat(onFx(workspace::document).scenarios().get(0).planOf("TV").scale())
                .isGreaterThan(1);
    }

    @Test
    void anIssuedForecastMeetsTheReloadedFile() {
        Path file = folder.resolve("market.csv");
        AtomicFile.writeText(file, TableCsv.text(MARKET.plan()));
        Dataset data = Dataset.of(List.of(DataSource.read(file, ReadOptions.AUTOMATIC)));
        interact(() -> workspace.open(Document.of(MARKET.graph()).withData(data).withModel(Optional.of(MODEL))));
        awaitText("in all from");
        answer("Issue this forecast");

        AtomicFile.writeText(file, TableCsv.text(MARKET.outcome(usual -> usual, 0.1, 0.1)));
        answer("Reload");
        awaitText("These data revise 24 values: “TV” at " + MARKET.plan().time().label(PAST));
        answer("Decisions");
        answer("Issued forecasts");

        awaitText("The drivers were off");
        assertThat(onFx(FxTest::textOnScreen)).noneMatch(text -> text.contains("has changed on disk"));
    }

    @Test
    void theReportAnswersWhatIsSaved() {
        Table table = MARKET.outcome(usual -> 0.7 * usual);
        RecordForecasts planned =
                RecordForecasts.of(MODEL.model(), MARKET.plan(), Horizon.AUTOMATIC, Scenario.AS_IN_DATA, List.of());
        Decisions asked = Decisions.NONE
                .withEvent(Optional.of(new Period("2022-01-10", "")))
                .issuing(IssuedForecast.of("<Plan>", planned))
                .withBudget(Optional.of(new Budget(Market.SALES, Market.CHANNELS, OptionalDouble.empty(), false)));

        String html = Report.of(MODEL, MARKET.graph())
                .with(planned)
                .asking(Questions.NONE.with(asked))
                .answeredOn(table, CalibrationListener.SILENT)
                .html();

        assertThat(html)
                .contains(
                        "too little history",
                        "The budget",
                        "Issued: &lt;Plan&gt;",
                        "The model was off",
                        "Sales is forecast at");
    }

    private void open(Document document) {
        interact(() -> workspace.open(document));
        answer("Decisions");
    }
}
