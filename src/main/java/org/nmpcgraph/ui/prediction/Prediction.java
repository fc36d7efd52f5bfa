package org.nmpcgraph.ui.prediction;

import java.util.Optional;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Prospect;

/** What the Prediction tab has to show. */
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
     */
    record Ready(Prospect prospect, Optional<Contributions> contributions) implements Prediction {
        Forecast forecast() {
            return prospect.forecast();
        }
    }
}
