package org.nmpcgraph.calibration;

import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;

/** One fit, with the noise that it leaves. */
public record Candidate(Kind kind, Constants constants, NoiseModel noise) {
    /** The ways to fit. None is best on all data, so each gets the weight that its forecasts earn. */
    public enum Kind {
        /** Curves as bent as the history asks, fitted to one run through all of it. */
        BENT_FREE(12),
        /** The same, fitted to the filter's innovations: to what each row adds to those before it. */
        BENT_BY_INNOVATIONS(1),
        STRAIGHT_FREE(2),
        STRAIGHT_BY_INNOVATIONS(1);

        private final double priorWeight;

        Kind(double priorWeight) {
            this.priorWeight = priorWeight;
        }

        /** Its weight where all forecast alike. A trial has less data than the model, which hurts bends the most. */
        double priorWeight() {
            return priorWeight;
        }

        public boolean isByInnovations() {
            return this == BENT_BY_INNOVATIONS || this == STRAIGHT_BY_INNOVATIONS;
        }

        public boolean isStraight() {
            return this == STRAIGHT_FREE || this == STRAIGHT_BY_INNOVATIONS;
        }
    }

    public Candidate withConstants(Constants newConstants) {
        return new Candidate(kind, newConstants, noise);
    }
}
