package org.nmpcgraph.files.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioWords;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ContributionChart;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.picture.chart.TimeChart;
import org.nmpcgraph.series.spelling.Counts;

/** Each parameter's forecast with the scenarios beside it, and what moves it. */
final class ForecastSection {
    private static final int MOST_PARAMETERS = 24;
    private static final int ROWS_QUOTED = 6;

    private ForecastSection() {}

    static void write(RecordForecasts all, Questions questions, Page page) {
        if (all.areSeveral()) {
            RecordsSection.write(all, page);
            return;
        }
        if (all.records().areNamed()) {
            page.text("p", "This is the record “" + all.records().longest() + "” alone.");
        }
        write(all.first(), questions, page);
    }

    private static void write(ScenarioForecast prospect, Questions questions, Page page) {
        Forecast forecast = prospect.forecast();
        Graph graph = prospect.outset().model().graph();
        page.text(
                "p",
                "The model runs freely up to " + forecast.time().label(forecast.origin())
                        + ". From the state that the measurements point to there, it forecasts "
                        + Counts.of(forecast.rowsAhead(), "row")
                        + ". " + ScenarioWords.of(prospect.scenario(), graph)
                        + ScenarioWords.ofUnknown(prospect.outset().unknownDrivers(prospect.scenario()))
                                .map(" "::concat)
                                .orElse(""));
        page.list(
                        "plain",
                        prospect.others().stream()
                                .map(other ->
                                        other.scenario().name() + ": " + ScenarioWords.of(other.scenario(), graph))
                                .toList())
                .list("warnings", prospect.warnings());
        List<Outlook> outlooks =
                Outlook.exportedOf(prospect, Risk.allOf(questions.thresholds(), forecast), questions.goals());
        outlooks.stream().limit(MOST_PARAMETERS).forEach(outlook -> write(prospect, outlook, page));
        if (outlooks.size() > MOST_PARAMETERS) {
            page.text(
                    "p",
                    "absent",
                    "These are the first " + MOST_PARAMETERS + " of " + outlooks.size() + " parameters.");
        }
    }

    private static void write(ScenarioForecast prospect, Outlook outlook, Page page) {
        Parameter parameter = outlook.parameter();
        outlook.risks().forEach(risk -> page.text("p", AnswerWords.of(risk, prospect.forecast())));
        outlook.goals().forEach(goal -> page.text("p", answerTo(goal, prospect)));
        draw(outlook, page);
        if (Contributions.existFor(prospect.outset().model().graph(), parameter)) {
            Contributions shares = prospect.outset().contributions(parameter, prospect.scenario());
            ContributionChart chart = new ContributionChart(prospect.forecast(), shares, ChartStyle.LIGHT);
            page.chart(imageOf(chart), chart.title())
                    .text(
                            "p",
                            "note",
                            "Each line is an influence’s effect, measured from its own mean over the history.");
        }
    }

    /** The chart, and for what is measured or asked about a few figures. */
    static void draw(Outlook outlook, Page page) {
        page.chart(imageOf(new ForecastChart(outlook, ChartStyle.LIGHT)), "Forecast of " + outlook.title());
        if ((outlook.parameter().measured() || !outlook.risks().isEmpty())
                && outlook.forecast().rowsAhead() > 0) {
            page.table(figuresOf(outlook.forecast(), outlook));
        }
    }

    private static String answerTo(Goal goal, ScenarioForecast prospect) {
        try {
            return "Goal: " + AnswerWords.of(GoalAnswer.of(goal, prospect.outset(), prospect.scenario()));
        } catch (InputException unsuitable) {
            return "The goal of " + Figures.value(goal.value()) + " cannot be sought. " + unsuitable.getMessage();
        }
    }

    private static ChartImage imageOf(TimeChart chart) {
        return new ChartImage(List.of(chart.chart()), 960, 290);
    }

    /** A few rows, evenly spread from the first of the forecast to the last. */
    private static List<List<String>> figuresOf(Forecast forecast, Outlook outlook) {
        int[] rows = IntStream.range(0, ROWS_QUOTED)
                .map(index -> forecast.origin() + 1 + index * (forecast.rowsAhead() - 1) / (ROWS_QUOTED - 1))
                .distinct()
                .toArray();
        Track track = outlook.track();
        Stream<List<String>> values = Stream.of(
                line(outlook.title(), rows, forecast.time()::label),
                line("Forecast", rows, row -> Figures.value(track.value()[row])),
                line(
                        "90% band",
                        rows, row -> Figures.value(track.low()[row]) + " to " + Figures.value(track.high()[row])));
        Stream<List<String>> chances = outlook.risks().stream()
                .map(risk -> line(
                        "Chance " + AnswerWords.limitOf(risk),
                        rows,
                        row -> AnswerWords.chance(risk.probability()[row])));
        return Stream.concat(values, chances).toList();
    }

    private static List<String> line(String head, int[] rows, IntFunction<String> cell) {
        return Stream.concat(Stream.of(head), Arrays.stream(rows).mapToObj(cell))
                .toList();
    }
}
