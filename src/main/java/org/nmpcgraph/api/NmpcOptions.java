package org.nmpcgraph.api;

import java.time.Duration;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.fault.InputException;

/** The command line's options for calibrating and searching. Each {@code with} method returns a changed copy. */
public final class NmpcOptions {
    final CalibrationOptions options;

    private NmpcOptions(CalibrationOptions options) {
        this.options = options;
    }

    /** The default method, seed 1, a thread for each core and no time limit. */
    public static NmpcOptions defaults() {
        return new NmpcOptions(CalibrationOptions.defaults());
    }

    public NmpcOptions withSeed(long seed) {
        return new NmpcOptions(options.withSeed(seed));
    }

    /** The result is the same on any number of threads. */
    public NmpcOptions withThreads(int threads) {
        if (threads < 1) {
            throw new InputException("The number of threads must be 1 or more.");
        }
        return new NmpcOptions(options.withThreads(threads));
    }

    /** After this long the work stops, and keeps the best so far. */
    public NmpcOptions withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InputException("The time limit must be above 0.");
        }
        return new NmpcOptions(options.withTimeLimit(limit));
    }

    /** Calibrates with the paper's own algorithm. A search for a graph always uses the default method. */
    public NmpcOptions withPaperMethod() {
        return new NmpcOptions(options.withMethod(Method.PAPER));
    }

    CalibrationOptions forSearch() {
        return options.withMethod(Method.DEFAULT);
    }
}
