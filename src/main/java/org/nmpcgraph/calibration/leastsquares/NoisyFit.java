package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;

/** A fit by innovations, with the noise that it was fitted under. */
record NoisyFit(ScoredFit fit, NoiseModel noise) {
    Constants constants() {
        return fit.constants();
    }

    NoisyFit withConstants(Constants constants) {
        return new NoisyFit(fit.withConstants(constants), noise);
    }

    NoisyFit withNoise(NoiseModel newNoise) {
        return new NoisyFit(fit, newNoise);
    }
}
