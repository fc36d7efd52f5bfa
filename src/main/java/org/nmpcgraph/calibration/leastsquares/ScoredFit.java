package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.calibration.leastsquares.solver.Complexity;
import org.nmpcgraph.model.simulation.Constants;

/**
 * One candidate of the search. Its figures are infinite if its run failed.
 *
 * @param error the outputs' robust errors in one geometric mean
 * @param score the error, raised for the roughness and the constants that bought it; candidates are ranked by this
 */
record ScoredFit(Constants constants, Complexity complexity, double error, double score) {

    static ScoredFit untried(Constants constants) {
        return new ScoredFit(
                constants,
                Complexity.assumed(constants.functions().size()),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }

    boolean failed() {
        return Double.isInfinite(error);
    }

    /** As a start for another stage. */
    ScoredFit withConstants(Constants newConstants) {
        return new ScoredFit(newConstants, complexity, error, score);
    }
}
