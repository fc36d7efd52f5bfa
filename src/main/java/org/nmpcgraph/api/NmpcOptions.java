package org.nmpcgraph.api;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.ColumnUses;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.series.Table;

/** The command line's options for calibrating and searching. Each {@code with} method returns a changed copy. */
public final class NmpcOptions {
    final CalibrationOptions options;

    private final Map<String, Steering.ColumnUse> uses;

    private NmpcOptions(CalibrationOptions options, Map<String, Steering.ColumnUse> uses) {
        this.options = options;
        this.uses = uses;
    }

    /** The default method, seed 1, a thread for each core and no time limit. */
    public static NmpcOptions defaults() {
        return new NmpcOptions(CalibrationOptions.defaults(), Map.of());
    }

    public NmpcOptions withSeed(long seed) {
        return new NmpcOptions(options.withSeed(seed), uses);
    }

    /** The result is the same on any number of threads. */
    public NmpcOptions withThreads(int threads) {
        if (threads < 1) {
            throw new InputException("The number of threads must be 1 or more.");
        }
        return new NmpcOptions(options.withThreads(threads), uses);
    }

    /** After this long the work stops, and keeps the best so far. */
    public NmpcOptions withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InputException("The time limit must be above 0.");
        }
        return new NmpcOptions(options.withTimeLimit(limit), uses);
    }

    /** Calibrates with the paper's own algorithm. A search for a graph always uses the default method. */
    public NmpcOptions withPaperMethod() {
        return new NmpcOptions(options.withMethod(Method.PAPER), uses);
    }

    /** A search never makes this column a cause. */
    public NmpcOptions without(String column) {
        return with(column, Steering.ColumnUse.BARRED);
    }

    /** A search judges this column by forecasts that do not know its future. */
    public NmpcOptions withUnknown(String column) {
        return with(column, Steering.ColumnUse.UNKNOWN);
    }

    /** A search may use this column and take its future as known, whatever the graph says. */
    public NmpcOptions withKnown(String column) {
        return with(column, Steering.ColumnUse.KNOWN);
    }

    private NmpcOptions with(String column, Steering.ColumnUse use) {
        Map<String, Steering.ColumnUse> changed = new LinkedHashMap<>(uses);
        changed.put(column, use);
        return new NmpcOptions(options, changed);
    }

    Improvement search(Graph graph, Table table) {
        return Improver.improve(
                ColumnUses.stated(graph, table, uses), table, options.withMethod(Method.DEFAULT), SearchListener.QUIET);
    }
}
