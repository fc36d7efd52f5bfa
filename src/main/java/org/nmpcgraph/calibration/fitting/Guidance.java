package org.nmpcgraph.calibration.fitting;

import java.util.Map;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Network;

/** How far the measurements correct the run that is being fitted. */
public enum Guidance {
    /**
     * Whatever is measured and acts on something is pulled a good part of the way to its measurement at every row. That
     * keeps an early, poor fit near the data, where its errors still point the right way.
     */
    PULLED(0.3),
    LOOSELY_PULLED(0.05),
    /** One run through the whole history. It still takes a go-between as measured. */
    FREE(0),
    /** The run is the state filter's under the fit's own noise, and the errors are its innovations. */
    FILTERED(0);

    private final double pull;

    Guidance(double pull) {
        this.pull = pull;
    }

    /** The noise under which the filter does this. */
    NoiseModel noiseFor(FitProblem problem, Fit fit) {
        if (this == FILTERED) {
            return fit.noise();
        }
        Network network = problem.network();
        Map<Noise.Source, Double> sizes = NoiseFit.plainTraitsOf(problem, 1);
        for (Parameter output : problem.outputs()) {
            int node = network.nodeOf(output.id());
            boolean isStock = network.stockAt(node) >= 0;
            boolean isTakenAsRead = problem.isGoBetween(node) || (pull > 0 && !isStock && network.isRead(node));
            sizes.put(Noise.MEASUREMENT.at(output.id()), isTakenAsRead ? 1e-3 : 1);
            sizes.put(Noise.QUICK.at(output.id()), isTakenAsRead ? 1 : isStock ? pull / Math.sqrt(1 - pull) : 0);
        }
        return new NoiseModel(sizes, 0);
    }
}
