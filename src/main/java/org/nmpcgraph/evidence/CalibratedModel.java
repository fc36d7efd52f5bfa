package org.nmpcgraph.evidence;

import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.model.Model;

/** All that pressing Calibrate gives, and all that a model file holds. */
public record CalibratedModel(Model model, CalibrationOptions options, FitSummary summary, Assessment assessment) {}
