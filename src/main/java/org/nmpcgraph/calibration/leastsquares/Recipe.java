package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import org.nmpcgraph.model.estimation.NoiseModel;

/**
 * The settings of one stage of fitting.
 *
 * @param curveIntervals between the knots of a curve
 * @param surfaceIntervals between the knots along each input of a surface
 * @param substeps the simulation's steps for each usual row
 * @param persistence for each output, how many of its records tell as much as one independent record would
 */
public record Recipe(Guidance guidance, int curveIntervals, int surfaceIntervals, int substeps, double[] persistence) {
    Recipe withPull(double share) {
        return new Recipe(new Guidance.Pull(share), curveIntervals, surfaceIntervals, substeps, persistence);
    }

    /** Innovations are independent, so each record counts. */
    Recipe byInnovations(NoiseModel noise) {
        return new Recipe(new Guidance.Innovations(noise), curveIntervals, surfaceIntervals, substeps, persistence)
                .withPersistence(1);
    }

    Recipe withIntervals(int forCurves, int forSurfaces) {
        return new Recipe(guidance, forCurves, forSurfaces, substeps, persistence);
    }

    Recipe withSubsteps(int newSubsteps) {
        return new Recipe(guidance, curveIntervals, surfaceIntervals, newSubsteps, persistence);
    }

    Recipe withPersistence(double[] newPersistence) {
        return new Recipe(guidance, curveIntervals, surfaceIntervals, substeps, newPersistence);
    }

    Recipe withPersistence(double ofAll) {
        return withPersistence(Arrays.stream(persistence).map(old -> ofAll).toArray());
    }

    boolean isStraight() {
        return curveIntervals == 1;
    }

    double meanPersistence() {
        return Arrays.stream(persistence).average().orElse(1);
    }
}
