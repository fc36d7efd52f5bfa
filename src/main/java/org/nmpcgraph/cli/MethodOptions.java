package org.nmpcgraph.cli;

import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for calibrating, which every command that calibrates mixes in. */
@Command
@SuppressWarnings("NullAway.Init")
final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            defaultValue = "default",
            description = "default, or paper for the paper's own algorithm.")
    private Method method;

    @Mixin
    private SearchOptions search;

    CalibrationOptions options() {
        return search.options().withMethod(method);
    }
}
