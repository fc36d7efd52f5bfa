package org.nmpcgraph.calibration.leastsquares;

/**
 * The settings of one stage of fitting.
 *
 * @param pull the share of the way to its measurement that a stock is moved at each row
 * @param smoothing the weight of roughness in the objective
 * @param curveIntervals between the knots of a curve
 * @param surfaceIntervals between the knots along each input of a surface
 * @param substeps the simulation's steps for each usual row
 */
record Recipe(double pull, double smoothing, int curveIntervals, int surfaceIntervals, int substeps) {

    Recipe withPull(double newPull) {
        return new Recipe(newPull, smoothing, curveIntervals, surfaceIntervals, substeps);
    }

    Recipe withSmoothing(double newSmoothing) {
        return new Recipe(pull, newSmoothing, curveIntervals, surfaceIntervals, substeps);
    }

    Recipe withIntervals(int forCurves, int forSurfaces) {
        return new Recipe(pull, smoothing, forCurves, forSurfaces, substeps);
    }

    Recipe withSubsteps(int newSubsteps) {
        return new Recipe(pull, smoothing, curveIntervals, surfaceIntervals, newSubsteps);
    }
}
