package org.nmpcgraph.cli;

import org.jspecify.annotations.Nullable;
import org.nmpcgraph.evidence.backtest.BacktestOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options for replaying the history, which {@code backtest} and {@code compare} mix in. */
@Command
@SuppressWarnings("NullAway.Init")
final class ReplayOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--calibrations",
            paramLabel = "N",
            description = "How often to calibrate anew as the origin moves on (default: ${DEFAULT-VALUE}).")
    private int calibrations = BacktestOptions.USUAL_CALIBRATIONS;

    @Option(
            names = "--horizon",
            paramLabel = "ROWS",
            description = "How far ahead to forecast (default: as far as the next calibration).")
    private @Nullable Integer horizon;

    BacktestOptions options(MethodOptions method) {
        if (calibrations < 1) {
            throw new ParameterException(spec.commandLine(), "--calibrations must be 1 or more.");
        }
        if (horizon != null && horizon < 1) {
            throw new ParameterException(spec.commandLine(), "--horizon must be 1 or more.");
        }
        BacktestOptions options = BacktestOptions.of(method.options()).withCalibrations(calibrations);
        return horizon == null ? options : options.withHorizon(horizon);
    }
}
