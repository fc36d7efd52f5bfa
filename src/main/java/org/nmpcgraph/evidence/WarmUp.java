package org.nmpcgraph.evidence;

import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/**
 * Begins to calibrate a leaky store, and stops. A process's first calibration spends most of a second loading and
 * compiling the engine; after a rehearsal, the user's own shows its first point and obeys Stop at once.
 */
public final class WarmUp implements CalibrationListener {
    private volatile Decision decision = Decision.CONTINUE;

    private WarmUp() {}

    /** Takes about a second of one core. */
    public static CalibratedModel run() {
        Graph store = new Graph(
                "Store",
                List.of(
                        Parameter.of("inflow", "inflow"),
                        Operator.of(
                                "net",
                                Operator.Kind.MODULATOR,
                                new Operator.Input("inflow", Sign.PLUS),
                                new Operator.Input("level", Sign.MINUS)),
                        Coupling.of("store", Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, "net"),
                        Parameter.of("level", "level").withInput("store")));
        double[] times = Vectors.of(400, row -> row);
        Column inflow = new Column("inflow", "", Vectors.map(times, time -> Math.sin(time / 8)));
        Column level = new Column("level", "", Vectors.map(times, time -> Math.sin((time - 5) / 8)));
        Table history = new Table(TimeAxis.ofNumbers("time", times), List.of(inflow, level));
        return GraphEvaluation.run(store, history, CalibrationOptions.defaults().withThreads(1), new WarmUp());
    }

    /** The bar first moves after the race, which has by then used all the code that fits. */
    @Override
    public void onProgress(Progress progress) {
        decision = progress.fraction() > 0 ? Decision.STOP_AND_KEEP : decision;
    }

    @Override
    public Decision decision() {
        return decision;
    }
}
