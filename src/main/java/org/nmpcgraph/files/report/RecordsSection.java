package org.nmpcgraph.files.report;

import java.util.List;
import java.util.Map;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioWords;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.spelling.Counts;

/** The forecasts of several records: each output's total, and the records side by side. */
final class RecordsSection {
    private static final int MOST_CHARTS = 60;

    private RecordsSection() {}

    static void write(RecordForecasts all, Page page) {
        Model model = all.first().outset().model();
        Scenario scenario = all.byName().values().stream()
                .map(ScenarioForecast::scenario)
                .filter(own -> !own.changesNothing())
                .findFirst()
                .orElse(Scenario.AS_IN_DATA);
        page.text(
                        "p",
                        "The data hold " + Counts.of(all.byName().size(), "record") + " of “"
                                + all.records().column() + "”. " + ScenarioWords.of(scenario, model.graph()))
                .list("warnings", all.warnings());
        List<Outlook> totals = Outlook.totalsOf(all);
        if (totals.isEmpty()) {
            page.text("p", "absent", AnswerWords.NO_TOTAL);
        }
        for (Outlook total : totals) {

            ForecastSection.draw(total.ofRecord("all records"), page);
        }
        model.measuredOutputs().forEach(output -> sideBySide(output, Outlook.ofEach(all, output), page));
    }

    private static void sideBySide(Parameter output, Map<String, Outlook> outlooks, Page page) {
        page.text("h3", Labels.withUnit(Labels.nameOf(output), output.unit()) + " in each record")
                .within(
                        "div",
                        "records",
                        () -> outlooks.entrySet().stream()
                                .limit(MOST_CHARTS)
                                .forEach(own -> page.within(
                                        "div",
                                        "record",
                                        () -> page.text("div", "axis", Labels.ofRecord(own.getKey()))
                                                .chart(
                                                        new ChartImage(
                                                                List.of(ForecastChart.small(
                                                                                own.getValue(), ChartStyle.LIGHT)
                                                                        .chart()),
                                                                310,
                                                                150),
                                                        "Forecast of " + own.getKey()))));
        if (outlooks.size() > MOST_CHARTS) {
            page.text("p", "absent", "These are the first " + MOST_CHARTS + " of " + outlooks.size() + " records.");
        }
    }
}
