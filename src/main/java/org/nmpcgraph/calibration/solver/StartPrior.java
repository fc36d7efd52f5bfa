package org.nmpcgraph.calibration.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * Where each state is expected to start.
 *
 * <p>A latent stock that starts far from rest drifts towards it, and so could pass for any trend. Its rest is found by
 * running the first rows backwards in time: a quick stock then settles on the very first, and a slow one on their mean.
 */
public final class StartPrior {
    /** A latent stock is expected within about this share of its own spread from rest. */
    private static final double DOUBT = 0.2;

    private StartPrior() {}

    public static List<Prior> of(FitProblem problem, Constants constants, Trajectory visited, int substeps) {
        Network network = problem.network();
        if (network.stateCount() == 0) {
            return List.of();
        }
        Timeline backwards = problem.timeline().backwards(problem.lastMeasuredRow() / 4 + 1);
        Simulator simulator = new Simulator(network, backwards, substeps, Simulator.ROUGH_TOLERANCE);
        Jacobian sensitivities = Jacobian.toState(network);
        simulator.carry(sensitivities);
        boolean ran = simulator.run(constants, backwards.rows() - 1, () -> {}) == Simulator.Outcome.SOLVED;
        List<Prior> priors = new ArrayList<>();
        for (int state = 0; state < network.stateCount(); state++) {
            int node = network.nodeOfState(state);
            Scale usual = Scale.of(visited.visited(node));
            double start = constants.initialState()[state];
            double moved = simulator.state(state) - start;
            double forgotten = Math.min(1, 1 - sensitivities.ofState(state)[state]);
            boolean runsByItself = network.structure().runsByItself(network.ownerOf(node));
            boolean rests = ran && forgotten > Thresholds.NOTABLE && problem.isLatentStock(node) && !runsByItself;

            // Cauchy's weight: a start that the data hold a spread or more from rest is let go. A firm pull would

            // be evaded, by shrinking a stock's whole course towards its limit.
            double weight = rests ? Math.pow(forgotten / DOUBT / Math.hypot(usual.spread(), moved), 2) : Penalty.LIGHT;
            OptionalDouble known = network.knownStart(state);
            // What nothing drives moves only by starting far from its mean, so it is merely kept from drifting.
            double expected = known.orElse(rests ? start + moved / forgotten : runsByItself ? start : usual.center());
            int[] place = {constants.offsets()[problem.links().size()] + state};
            priors.add(Prior.fixed(
                    vector -> List.of(new Prior.Figure(vector[place[0]] - expected, place, 1)),
                    1,
                    known.isPresent() ? Penalty.RIGID : weight));
        }
        return priors;
    }
}
