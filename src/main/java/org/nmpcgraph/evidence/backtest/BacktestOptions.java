package org.nmpcgraph.evidence.backtest;

import java.util.OptionalInt;
import org.nmpcgraph.calibration.control.CalibrationOptions;

/**
 * How to replay a history.
 *
 * @param calibration for every recalibration; its time limit is shared among them
 * @param calibrations how often a graph is calibrated anew as the origin moves on
 * @param horizon how many rows ahead to forecast; empty for as far as the next recalibration
 */
public record BacktestOptions(CalibrationOptions calibration, int calibrations, OptionalInt horizon) {
    public static final int USUAL_CALIBRATIONS = 4;

    public BacktestOptions {
        if (calibrations < 1 || horizon.orElse(1) < 1) {
            throw new IllegalArgumentException("A backtest needs a calibration, and a row to forecast");
        }
    }

    public static BacktestOptions of(CalibrationOptions calibration) {
        return new BacktestOptions(calibration, USUAL_CALIBRATIONS, OptionalInt.empty());
    }

    public BacktestOptions withCalibrations(int count) {
        return new BacktestOptions(calibration, count, horizon);
    }

    public BacktestOptions withHorizon(int rows) {
        return new BacktestOptions(calibration, calibrations, OptionalInt.of(rows));
    }
}
