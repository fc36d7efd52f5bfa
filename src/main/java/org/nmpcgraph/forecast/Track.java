package org.nmpcgraph.forecast;

import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;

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

    /** The paths cover the last of the rows. */
    static Track banded(Parameter parameter, double[] measured, double[] mean, Paths paths) {
        double[] low = Column.blank(mean.length);
        double[] high = Column.blank(mean.length);
        // A few extreme paths can pull the mean out of the band, which then reaches to it.
        paths.forEachRow((ahead, values) -> {
            int row = mean.length - paths.rows() + ahead;
            low[row] = Math.min(mean[row], Errors.percentile(values, Paths.TAIL));
            high[row] = Math.max(mean[row], Errors.percentile(values, 1 - Paths.TAIL));
        });
        return new Track(parameter, measured, mean, low, high, paths);
    }
}
