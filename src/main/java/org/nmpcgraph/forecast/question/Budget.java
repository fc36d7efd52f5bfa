package org.nmpcgraph.forecast.question;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A sum to split among drivers so that a parameter's total is greatest.
 *
 * @param amount the drivers' sum over the forecast's rows; by default as planned
 * @param beyondTheData whether a driver may take values that its history has not had
 */
public record Budget(String parameterId, List<String> driverIds, OptionalDouble amount, boolean beyondTheData) {
    public Budget {
        driverIds = driverIds.stream().distinct().toList();
    }
}
