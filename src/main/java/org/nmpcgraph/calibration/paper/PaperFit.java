package org.nmpcgraph.calibration.paper;

import org.nmpcgraph.model.simulation.Constants;

/**
 * Constants with their errors, which are infinite if the state equation diverges.
 *
 * @param totalError step 8, as a share of the range: it steers the annealing and ends the loop
 * @param meanError the mean of the outputs' root mean square errors: it says which of the fits visited is kept
 */
record PaperFit(Constants constants, double totalError, double meanError) {
    static PaperFit diverging(Constants constants) {
        return new PaperFit(constants, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    boolean diverges() {
        return Double.isInfinite(totalError);
    }

    PaperFit orBetter(PaperFit other) {
        return other.meanError < meanError ? other : this;
    }
}
