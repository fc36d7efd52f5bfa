package org.nmpcgraph.files.equations.run;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Unknown;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.structure.Scaling;

/**
 * An instant at which the fits' unknowns are solved for. The stages are those of the application's {@link Simulator}, so that an export repeats even the error of its steps.
 *
 * @param row the one that it leads to
 * @param share of the way there from the row before
 * @param step over which stocks grow and rates are taken, on the model's clock
 */
public record Stage(Kind kind, int row, double share, double step) {
    /** Each step has two stages. After the last, the equations are solved at the row itself, with the states standing still. */
    public enum Kind {
        FIRST,
        SECOND,
        AT_ROW
    }

    /** Rows that all but coincide still need a step between them. */
    private static final double SHORTEST_SPAN = 0x1p-20;

    /** From the origin to the last row. */
    public static List<Stage> allOf(Listing listing) {
        boolean hasState =
                listing.fits().stream().anyMatch(fit -> fit.has(Unknown.Kind.STOCK) || fit.has(Unknown.Kind.MEMORY));
        double usual = listing.model().scaling().timeStep();
        double[] times = listing.times();
        List<Stage> stages = new ArrayList<>();
        for (int row = listing.origin() + 1; row < times.length; row++) {
            double span = Math.max(Scaling.rounded((times[row] - times[row - 1]) / usual), SHORTEST_SPAN);
            int steps = Timeline.stepsOver(span, listing.model().substeps());
            double length = Simulator.GAMMA * usual * span / steps;
            for (int step = 0; hasState && step < steps; step++) {
                stages.add(new Stage(Kind.FIRST, row, (step + Simulator.GAMMA) / steps, length));
                stages.add(new Stage(Kind.SECOND, row, (step + 1.0) / steps, length));
            }
            stages.add(new Stage(Kind.AT_ROW, row, 1, length));
        }
        return stages;
    }

    /** How much of a series' value is that of this stage's row. The rest is that of the row before. */
    public double shareOfRow(Between between) {
        return kind == Kind.AT_ROW || between == Between.PRECEDING ? 1 : between == Between.HOLD ? 0 : share;
    }

    /** By how much an unknown's target moves with the formula of its equation. With 0, it is not solved for. */
    public double gainOf(Unknown unknown) {
        return unknown.kind() == Unknown.Kind.LOOP
                ? 1
                : kind == Kind.AT_ROW ? 0 : unknown.kind() == Unknown.Kind.STOCK ? step : 1;
    }
}
