package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.ContributionChart;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.ChartPane.Drawing;

/** One thing that the Forecast tab can chart. */
record Subject(Parameter parameter, Kind kind) {
    /** What is shown of the parameter. */
    enum Kind {
        FORECAST,
        /** What each influence contributed to it. */
        INFLUENCES,
        /** Its forecast in each of several records. */
        SIDE_BY_SIDE,
        /** Its sum over several records. */
        TOTAL
    }

    /** All forecasts, and then all contributions or, for several records, all totals. */
    static List<Subject> allOf(Prediction.Ready ready) {
        List<Parameter> parameters =
                Outlook.allOf(ready.prospect()).stream().map(Outlook::parameter).toList();
        if (ready.inView().areSeveral()) {
            return Stream.concat(
                            parameters.stream().map(parameter -> new Subject(parameter, Kind.SIDE_BY_SIDE)),
                            ready.totals().stream().map(total -> new Subject(total.parameter(), Kind.TOTAL)))
                    .toList();
        }
        Graph graph = ready.prospect().outset().model().graph();
        return Stream.concat(
                        parameters.stream().map(parameter -> new Subject(parameter, Kind.FORECAST)),
                        parameters.stream()
                                .filter(parameter -> Contributions.existFor(graph, parameter))
                                .map(parameter -> new Subject(parameter, Kind.INFLUENCES)))
                .toList();
    }

    boolean influences() {
        return kind == Kind.INFLUENCES;
    }

    String title() {
        String name = parameter.measured() ? parameter.name() : "(" + parameter.name() + ")";
        return switch (kind) {
            case FORECAST -> name;
            case INFLUENCES -> "What moves " + name;
            case SIDE_BY_SIDE -> name + " side by side";
            case TOTAL -> "Total of " + name;
        };
    }

    /** Nothing while the contributions are still being computed. */
    Optional<Drawing> drawingOf(Prediction.Ready ready) {
        if (influences()) {
            return ready.contributions()
                    .filter(shares -> shares.parameter().equals(parameter))
                    .map(shares -> new Drawing(
                            title(),
                            parameter.name() + " contributions",
                            style -> new ContributionChart(ready.forecast(), shares, style)));
        }
        String record =
                kind == Kind.TOTAL ? "all records" : ready.inView().records().longest();
        return ready.outlookOf(parameter)
                .map(outlook -> outlook.ofRecord(record))
                .map(outlook -> new Drawing(
                        "Forecast of " + outlook.title(),
                        parameter.name() + " forecast",
                        style -> new ForecastChart(outlook, style)));
    }
}
