package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Probe;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/** Moves every function onto knots that span what its inputs did in a run, keeping its shape. */
final class KnotPlacement {
    private static final int MOST_SAMPLES = 400;

    /** Steps of this share of the record fall in with no season. */
    private static final double GOLDEN_SHARE = 0.6180339887498949;

    private KnotPlacement() {}

    static Constants over(Trajectory run, Network network, Constants constants, Recipe recipe) {
        List<MonotoneFunction> placed = new ArrayList<>();
        for (MonotoneFunction function : constants.functions()) {
            int intervals = function.axes().size() == 1 ? recipe.curveIntervals() : recipe.surfaceIntervals();
            if (isStraight(network, placed.size())) {
                intervals = 1;
            }
            List<Axis> axes = new ArrayList<>();
            for (Axis axis : function.axes()) {
                int node = network.inputOfLink(placed.size(), axes.size());
                Knots knots = Knots.over(thinned(run.visited(node), intervals == 1 ? 2 : MOST_SAMPLES), intervals);
                boolean fills = network.stockAt(node) >= 0
                        && Scaling.rounded(knots.high())
                                == network.rangeOf(node).max();
                axes.add(axis.withKnots(fills && intervals > 1 ? knots.withBrim() : knots));
            }
            Probe probe = new Probe();
            placed.add(MonotoneFunction.following(axes, (first, second) -> function.value(first, second, probe)));
        }
        return new Constants(placed, constants.initialState());
    }

    /** Whether the graph holds a link to a straight line. */
    static boolean isStraight(Network network, int link) {
        Structure structure = network.structure();
        return structure.graph().get(structure.links().get(link).id()) instanceof Coupling coupling
                && coupling.straight();
    }

    /** Enough of the values to tell their density, with both extremes. */
    private static double[] thinned(double[] values, int count) {
        if (values.length <= count) {
            return values;
        }
        double[] sample = new double[count];
        double place = 0;
        for (int index = 0; index < count; index++) {
            sample[index] = values[(int) (place * values.length)];
            place += place + GOLDEN_SHARE < 1 ? GOLDEN_SHARE : GOLDEN_SHARE - 1;
        }
        for (double value : values) {
            sample[0] = Math.min(sample[0], value);
            sample[1] = Math.max(sample[1], value);
        }
        return sample;
    }
}
