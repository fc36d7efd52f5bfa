package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Risk;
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
     *
     * @param contributions present if they were asked for
     * @param unknown the drivers whose future is drawn from their past
     */
    record Ready(
            ScenarioForecast prospect,
            Optional<Contributions> contributions,
            List<Risk> risks,
            List<Goal> goals,
            List<Parameter> unknown)
            implements Prediction {

        Optional<Outlook> outlookOf(Parameter parameter) {
            return Outlook.allOf(prospect).stream()
                    .filter(outlook -> outlook.parameter().equals(parameter))
                    .findFirst()
                    .map(outlook -> outlook.with(risks, goals));
        }

        Forecast forecast() {
            return prospect.forecast();
        }
    }
}
