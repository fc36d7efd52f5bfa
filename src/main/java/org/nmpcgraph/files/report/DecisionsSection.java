package org.nmpcgraph.files.report;

import java.util.List;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.forecast.question.Period;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.picture.answer.BudgetWords;
import org.nmpcgraph.picture.answer.ImpactWords;
import org.nmpcgraph.picture.answer.TotalWords;
import org.nmpcgraph.picture.answer.TrackWords;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.CourseChart;
import org.nmpcgraph.picture.chart.ResponseChart;
import org.nmpcgraph.picture.chart.TimeChart;

/** What a forecast comes to, what an event changed, how to split a budget, and how issued forecasts have held. */
final class DecisionsSection {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 290;

    private DecisionsSection() {}

    /** A sentence or two for each measured output. */
    static void writeTotals(RecordForecasts all, Period summed, Page page) {
        all.first()
                .outset()
                .model()
                .measuredOutputs()
                .forEach(output -> Headline.ifAny(all.prospects(), output.id(), summed)
                        .ifPresent(headline -> page.text("p", TotalWords.of(headline))));
    }

    static void write(Answered answered, Page page) {
        page.list("warnings", answered.failures());
        answered.impact().ifPresent(impact -> write(impact, page));
        answered.allocation()
                .ifPresent(allocation -> page.text("h2", "The budget")
                        .text("p", BudgetWords.of(allocation))
                        .list("warnings", allocation.warnings())
                        .chart(imageOf(new ResponseChart(allocation, ChartStyle.LIGHT), 1), "Each driver’s response")
                        .table(BudgetWords.tableOf(allocation)));
        answered.tracked().forEach((name, outcomes) -> {
            page.text("h2", "Issued: " + name);
            outcomes.forEach(outcome -> page.text("p", TrackWords.of(outcome))
                    .chart(
                            imageOf(CourseChart.of(outcome.course(), ChartStyle.LIGHT), 1),
                            "The issued forecast against what happened"));
        });
    }

    private static void write(Impact impact, Page page) {
        page.text("h2", "The effect of an event").list("warnings", ImpactWords.warningsOf(impact));
        for (Effect effect : impact.effects()) {
            page.text("p", ImpactWords.of(effect))
                    .chart(imageOf(CourseChart.of(effect, ChartStyle.LIGHT), 2), "Measured against expected")
                    .text("p", ImpactWords.ofPlacebos(impact.placebosOf(effect)))
                    .list(
                            "plain",
                            impact.placebosOf(effect).stream()
                                    .map(ImpactWords::ofPlacebo)
                                    .toList());
        }
        page.text("p", "note", ImpactWords.CONDITION);
    }

    private static ChartImage imageOf(TimeChart chart, int heights) {
        chart.show(chart.opening());
        return new ChartImage(List.of(chart.chart()), WIDTH, heights * HEIGHT);
    }
}
