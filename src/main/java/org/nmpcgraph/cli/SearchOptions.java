package org.nmpcgraph.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that searches, for functions or for graphs. */
@Command
@SuppressWarnings("NullAway.Init")
final class SearchOptions {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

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
            description = "Stop after this long, and keep the best so far.")
    private @Nullable Double timeLimit;

    CalibrationOptions options() {
        CalibrationOptions options = CalibrationOptions.defaults();
        if (seed != null) {
            options = options.withSeed(seed);
        }
        if (threads != null) {
            require(threads >= 1, "--threads must be 1 or more.");
            options = options.withThreads(threads);
        }
        if (timeLimit != null) {
            require(timeLimit > 0, "--time-limit must be a number of seconds above 0.");
            options = options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit)));
        }
        return options;
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.root().commandLine(), message);
        }
    }
}
