package org.nmpcgraph.calibration;

import org.nmpcgraph.model.Model;

/**
 * A finished calibration, with the working that a test of the hypothesis goes on from.
 *
 * @param heldOutErrors for each output and row, the error of the forecast that a trial made from just before its
 *     stretch, in standard scores; NaN where there is none
 */
public record Calibration(
        Model model, FitSummary summary, FitProblem problem, Ensemble ensemble, double[][] heldOutErrors) {}
