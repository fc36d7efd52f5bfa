package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.model.simulation.Constants;

/**
 * One candidate of the search.
 *
 * @param error the outputs' robust errors in one geometric mean; infinite if the run failed
 *
 */
record Fit(Constants constants, Complexity complexity, double error) {

    static Fit untried(Constants constants) {
        return new Fit(constants, Complexity.assumed(constants.functions().size()), Double.POSITIVE_INFINITY);
    }

    boolean failed() {
        return Double.isInfinite(error);
    }
}
