package org.nmpcgraph.files.report;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.DecompositionChart;
import org.nmpcgraph.picture.chart.TimeChart;

/** What each output does by itself, in words and as a chart of its parts. */
final class PatternsSection {
    private static final int MOST_OUTPUTS = 24;
    private static final int HEIGHT_OF_A_PART = 110;

    private PatternsSection() {}

    /** Without data there are only the words. */
    static void write(Model model, Optional<RecordForecasts> prospect, Page page) {
        page.text("h2", "Own patterns");
        prospect.filter(RecordForecasts::areSeveral)
                .ifPresent(all -> page.text(
                        "p",
                        "note",
                        "Charts are of the longest record, “" + all.records().longest() + "”."));
        model.measuredOutputs().stream().limit(MOST_OUTPUTS).forEach(output -> {
            page.text("p", PatternWords.paragraphOn(model, output));
            prospect.ifPresent(shown -> draw(output, shown.longest(), page));
        });
    }

    private static void draw(Parameter output, ScenarioForecast prospect, Page page) {
        Contributions parts = prospect.outset().decomposition(output, prospect.scenario());
        if (parts.influences().size() > 1) {
            TimeChart chart =
                    new DecompositionChart(parts, prospect.outset().forecaster().valuesOf(output), ChartStyle.LIGHT);
            page.chart(
                    new ChartImage(
                            List.of(chart.chart()),
                            960,
                            HEIGHT_OF_A_PART * (parts.influences().size() + 2)),
                    DecompositionChart.titleOf(output));
        }
    }
}
