package org.nmpcgraph.evidence;

import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/**
 * Begins to calibrate a leaky store, and stops. A process's first calibration spends most of a second loading and
 * compiling the engine; after a rehearsal, the user's own shows its first point and obeys Stop at once.
 */
public final class WarmUp implements CalibrationListener {
    private static final int ROWS = 400;

    private volatile Decision decision = Decision.CONTINUE;

    private WarmUp() {}

    /** Takes about a second of one core. */
    public static CalibratedModel run() {
        return GraphEvaluation.run(
                store(), history(), CalibrationOptions.defaults().withThreads(1), new WarmUp());
    }

    /** The bar first moves after the sketch, which has by then used all the code that fits. */
    @Override
    public void onProgress(Progress progress) {
        if (progress.fraction() > 0) {
            decision = Decision.STOP_AND_KEEP;
        }
    }

    @Override
    public Decision decision() {
        return decision;
    }

    private static Graph store() {
        return new Graph(
                "Store",
                List.of(
                        Parameter.of("inflow", "inflow"),
                        Coupling.of("leak", Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, "level"),
                        Operator.of(
                                "gain",
                                Operator.Kind.MODULATOR,
                                input("inflow", Sign.PLUS),
                                input("level", Sign.MINUS)),
                        Operator.of("net", Operator.Kind.SUMMATOR, input("gain", Sign.PLUS), input("leak", Sign.MINUS)),
                        Coupling.of("store", Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, "net"),
                        Parameter.of("level", "level").withInput("store")));
    }

    private static Operator.Input input(String from, Sign sign) {
        return new Operator.Input(from, sign);
    }

    /** A wave, and the same wave a little later. */
    private static Table history() {
        return new Table(
                TimeAxis.ofNumbers(
                        "time", IntStream.range(0, ROWS).asDoubleStream().toArray()),
                List.of(wave("inflow", 0), wave("level", 5)));
    }

    private static Column wave(String name, int lag) {
        return new Column(
                name,
                "",
                IntStream.range(0, ROWS)
                        .mapToDouble(row -> Math.sin((row - lag) / 8.0))
                        .toArray());
    }
}
