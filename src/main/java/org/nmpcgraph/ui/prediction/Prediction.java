package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.Outlook;

/** What the Forecast tab has to show. */
sealed interface Prediction {
    /** There is nothing to show yet. */
    enum Lacking implements Prediction {
        MODEL,
        DATA,
        RESULT
    }

    /** The model cannot forecast these data. */
    record Refused(String reason) implements Prediction {}

    /**
     * The forecast for the latest model, data, horizon and scenario.
     * @param inView one record, or all of them
     * @param totals over the records, if several are in view
     * @param driverValues by id, through all records
     * @param headline of the parameter that was in view, if any row is forecast
     * @param contributions present if they were asked for
     * @param unknown the drivers whose future is drawn from their past
     */
    record Ready(
            RecordForecasts inView,
            List<Outlook> totals,
            Map<String, double[]> driverValues,
            Optional<Headline> headline,
            Optional<Contributions> contributions,
            List<Risk> risks,
            List<Goal> goals,
            List<Parameter> unknown)
            implements Prediction {

        /** Of the record in view, or of the longest among several. */
        ScenarioForecast prospect() {
            return inView.longest();
        }

        /** Of several records it is their total, if they have one. */
        Optional<Outlook> outlookOf(Parameter parameter) {
            return (inView.areSeveral() ? totals : Outlook.allOf(prospect()))
                    .stream()
                            .filter(outlook -> outlook.parameter().equals(parameter))
                            .findFirst()
                            .map(outlook -> outlook.with(risks, goals));
        }

        Optional<Headline> headlineOf(Parameter parameter) {
            return headline.filter(own -> own.parameter().equals(parameter));
        }

        Forecast forecast() {
            return prospect().forecast();
        }
    }
}
