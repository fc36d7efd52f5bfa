package org.nmpcgraph.calibration.control;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How far a calibration has come, and the errors of its best fit so far. An error is the root mean square error of
 * the free-running simulation over the parameter's standard deviation: 0 is perfect, and 1 is no better than the mean.
 *
 * @param fraction from 0 to 1
 * @param activity what is going on, in words for the user
 * @param errorByParameter by parameter id, in the graph's order
 */
public record Progress(double fraction, String activity, Duration elapsed, Map<String, Double> errorByParameter) {

    public Progress {
        errorByParameter = Collections.unmodifiableMap(new LinkedHashMap<>(errorByParameter));
    }

    /** The mean of the parameters' errors. */
    public double totalError() {
        return errorByParameter.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }
}
