package org.nmpcgraph.calibration;

import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.model.Model;

/** A finished calibration, with the working that a test of the hypothesis goes on from. */
public record Calibration(Model model, FitSummary summary, Ensemble ensemble) {}
