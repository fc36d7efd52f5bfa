package org.nmpcgraph.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.calibration.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options for calibrating, which every command that calibrates mixes in. */
@Command
@SuppressWarnings("NullAway.Init")
final class MethodOptions {
    private static final int MOST_THREADS = 256;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            defaultValue = "default",
            description = "default, or paper for the paper's own algorithm.")
    private Method method;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random starts (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: one for each core). The result is the same.")
    private @Nullable Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long, and keep the best model so far.")
    private @Nullable Double timeLimit;

    CalibrationOptions options() {
        CalibrationOptions options = CalibrationOptions.defaults().withMethod(method);
        if (seed != null) {
            options = options.withSeed(seed);
        }
        if (threads != null) {
            require(threads >= 1, "--threads must be 1 or more.");
            options = options.withThreads(Math.min(threads, MOST_THREADS));
        }
        if (timeLimit != null) {
            require(timeLimit > 0, "--time-limit must be a number of seconds above 0.");
            options = options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit)));
        }
        return options;
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
