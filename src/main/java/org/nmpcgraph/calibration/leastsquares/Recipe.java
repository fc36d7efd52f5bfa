package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;

/**
 * The settings of one stage of fitting.
 *
 * @param pull the share of the way to its measurement that a stock is moved at each row
 * @param curveIntervals between the knots of a curve
 * @param surfaceIntervals between the knots along each input of a surface
 * @param substeps the simulation's steps for each usual row
 * @param persistence for each output, how many of its records tell as much as one independent record would
 */
record Recipe(double pull, int curveIntervals, int surfaceIntervals, int substeps, double[] persistence) {

    Recipe withPull(double newPull) {
        return new Recipe(newPull, curveIntervals, surfaceIntervals, substeps, persistence);
    }

    Recipe withIntervals(int forCurves, int forSurfaces) {
        return new Recipe(pull, forCurves, forSurfaces, substeps, persistence);
    }

    Recipe withSubsteps(int newSubsteps) {
        return new Recipe(pull, curveIntervals, surfaceIntervals, newSubsteps, persistence);
    }

    Recipe withPersistence(double[] newPersistence) {
        return new Recipe(pull, curveIntervals, surfaceIntervals, substeps, newPersistence);
    }

    boolean isStraight() {
        return curveIntervals == 1;
    }

    double meanPersistence() {
        return Arrays.stream(persistence).average().orElse(1);
    }
}
