package org.nmpcgraph.forecast;

import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Parameter;

/**
 * One parameter over all rows, in its own unit. The arrays are never written to.
 *
 * @param measured NaN where there is no measurement
 * @param value up to the origin the model running freely, and after it the forecast
 * @param low the 90% band after the origin, and NaN before
 * @param paths the futures that the band is read off
 */
public record Track(Parameter parameter, double[] measured, double[] value, double[] low, double[] high, Paths paths) {

    /** One that can be drawn and scored, and gives no probabilities. */
    public Track(Parameter parameter, double[] measured, double[] value, double[] low, double[] high) {
        this(parameter, measured, value, low, high, Paths.NONE);
    }
}
