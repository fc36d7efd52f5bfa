package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.model.estimation.NoiseModel;

/**
 * The settings of one stage of fitting.
 *
 * @param curveIntervals between the knots of a curve
 * @param surfaceIntervals between the knots along each input of a surface
 * @param substeps the simulation's steps for each usual row
 * @param persistence how many records tell as much as one independent record would. It is the same for all outputs:
 *     their own figures would give most weight to whichever happened to be fitted best, and so keep it that way.
 */
public record Recipe(Guidance guidance, int curveIntervals, int surfaceIntervals, int substeps, double persistence) {
    Recipe withPull(double share) {
        return new Recipe(new Guidance.Pull(share), curveIntervals, surfaceIntervals, substeps, persistence);
    }

    /** Innovations are independent, so each record counts. */
    Recipe byInnovations(NoiseModel noise) {
        return new Recipe(new Guidance.Innovations(noise), curveIntervals, surfaceIntervals, substeps, 1);
    }

    Recipe withIntervals(int forCurves, int forSurfaces) {
        return new Recipe(guidance, forCurves, forSurfaces, substeps, persistence);
    }

    Recipe withSubsteps(int newSubsteps) {
        return new Recipe(guidance, curveIntervals, surfaceIntervals, newSubsteps, persistence);
    }

    Recipe withPersistence(double newPersistence) {
        return new Recipe(guidance, curveIntervals, surfaceIntervals, substeps, newPersistence);
    }

    boolean isStraight() {
        return curveIntervals == 1;
    }
}
