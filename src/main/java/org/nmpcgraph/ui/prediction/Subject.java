package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.ContributionChart;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.ChartPane.Drawing;

/**
 * One thing that the Forecast tab can chart.
 *
 * @param influences whether it is what each influence contributed to the parameter, and not its forecast
 */
record Subject(Parameter parameter, boolean influences) {

    /** All forecasts, then all contributions. */
    static List<Subject> allOf(ScenarioForecast prospect) {
        List<Parameter> parameters =
                Outlook.allOf(prospect).stream().map(Outlook::parameter).toList();
        return Stream.concat(
                        parameters.stream().map(parameter -> new Subject(parameter, false)),
                        parameters.stream()
                                .filter(parameter -> Contributions.existFor(
                                        prospect.outset().model().graph(), parameter))
                                .map(parameter -> new Subject(parameter, true)))
                .toList();
    }

    String title() {
        String name = parameter.measured() ? parameter.name() : "(" + parameter.name() + ")";
        return influences ? "What moves " + name : name;
    }

    /** Nothing while the contributions are still being computed. */
    Optional<Drawing> drawingOf(Prediction.Ready ready) {
        if (influences) {
            return ready.contributions()
                    .filter(shares -> shares.parameter().equals(parameter))
                    .map(shares -> new Drawing(
                            title(),
                            parameter.name() + " contributions",
                            style -> new ContributionChart(ready.forecast(), shares, style)));
        }
        return ready.outlookOf(parameter)
                .map(outlook -> new Drawing(
                        "Forecast of " + outlook.title(),
                        parameter.name() + " forecast",
                        style -> new ForecastChart(outlook, style)));
    }
}
