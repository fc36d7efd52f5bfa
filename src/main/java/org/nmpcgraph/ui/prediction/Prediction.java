package org.nmpcgraph.ui.prediction;

import org.nmpcgraph.forecast.Forecast;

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

    /** The forecast for the latest model, data and horizon. */
    record Ready(Forecast forecast) implements Prediction {}
}
