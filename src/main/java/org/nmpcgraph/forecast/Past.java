package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.StateEstimate;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/**
 * What one member makes of the rows up to an origin. The arrays are never written to.
 *
 * @param constants with the state that the rows are taken to begin in
 * @param freeRun from that state
 * @param levels for each gauge and row, the output's own level as the measurements show it
 * @param asLikely for one of several records, other estimates that its rows leave open
 */
record Past(
        Constants constants,
        Trajectory freeRun,
        double[][] levels,
        StateEstimate atOrigin,
        List<StateEstimate> asLikely) {
    /** So many rows tell whether a table begins as the history did. It is taken to, unless that is clearly worse. */
    private static final int TELLING_ROWS = 100;

    /** One way to begin. */
    private record Start(Constants constants, double[] doubts) {}

    /**
     * Two experiments often begin at the same time, so it is the measurements that tell whether the fitted first state
     * applies. Otherwise a measured stock starts at its measurement, and all else as it usually is.
     */
    static Past of(
            Member member, Supplier<Simulator> simulators, List<Gauge> gauges, int origin, boolean startsOnTime) {
        Simulator simulator = simulators.get();
        Network network = simulator.network();
        Constants fitted = member.constants(network);
        Scaling scaling = member.scaling();
        double[] spreads = Vectors.of(
                network.stateIds(),
                id -> member.usual(id).spread() / scaling.of(id).spread());
        double[] usual = Vectors.of(
                network.stateIds(),
                id -> scaling.of(id).toStandard(member.usual(id).center()));
        double[] state = usual.clone();
        for (Gauge gauge : gauges) {
            if (network.stockAt(gauge.node()) >= 0 && !Double.isNaN(gauge.values()[0])) {
                state[network.stockAt(gauge.node())] = gauge.values()[0] - gauge.patterns()[0];
            }
        }
        ExtendedKalmanFilter filter = new ExtendedKalmanFilter(simulator, gauges, member.noise());
        double[] doubts = filter.firstDoubts();
        Arrays.setAll(
                doubts, own -> doubts[own] > 0 ? doubts[own] : member.noise().start() * spreads[own]);
        Start asFitted = new Start(fitted, doubts);
        Start anew = new Start(new Constants(fitted.functions(), state), spreads);
        int last = Math.min(origin, TELLING_ROWS);
        boolean isHistory = (startsOnTime || scaling.byRecord())
                && devianceFrom(asFitted, filter, gauges.size(), last)
                        <= devianceFrom(anew, filter, gauges.size(), last) + 2 * Thresholds.LUCK;
        Start start = isHistory ? asFitted : anew;

        double[][] levels = new double[gauges.size()][origin + 1];
        Simulator.Outcome outcome =
                filter.start(fitted.functions(), 0, start.constants().initialState(), start.doubts());
        Constants begun = scaling.byRecord()
                ? new Constants(fitted.functions(), filter.estimate().state())
                : start.constants();
        while (true) {
            for (int gauge = 0; gauge < levels.length; gauge++) {
                levels[gauge][filter.row()] = filter.levelOf(gauge);
            }
            if (filter.row() == origin) {
                begun = isHistory ? begun : lessFirstLevels(begun, network, gauges, levels);
                Simulator free = simulators.get();
                free.disturb(filter.estimate().disturbances().lasting().byPort());
                List<StateEstimate> asLikely = scaling.byRecord() ? filter.draws(Model.DRAWS) : List.of();
                return new Past(begun, Trajectory.of(free, begun), levels, filter.estimate(), asLikely);
            }
            // A model can run away over a long gap in the measurements. What came before the gap is then given up.
            outcome = outcome == Simulator.Outcome.DIVERGED
                    ? filter.start(fitted.functions(), filter.row() + 1, usual, spreads)
                    : filter.advance();
        }
    }

    /**
     * The first rows cannot tell a stock from its own level. Their levels are overwritten with the one that later rows
     * show, and the start that is returned makes up for it.
     */
    private static Constants lessFirstLevels(Constants start, Network network, List<Gauge> gauges, double[][] levels) {
        double[] state = start.initialState().clone();
        for (int gauge = 0; gauge < levels.length; gauge++) {
            int stock = network.stockAt(gauges.get(gauge).node());
            int settled = Math.min(levels[gauge].length - 1, TELLING_ROWS / 10);
            if (stock >= 0) {
                state[stock] -= levels[gauge][settled] - levels[gauge][0];
                Arrays.fill(levels[gauge], 0, settled, levels[gauge][settled]);
            }
        }
        return new Constants(start.functions(), state);
    }

    private static double devianceFrom(Start start, ExtendedKalmanFilter filter, int gauges, int lastRow) {
        double deviance = 0;
        Constants constants = start.constants();
        Simulator.Outcome outcome = filter.start(constants.functions(), 0, constants.initialState(), start.doubts());
        for (; outcome != Simulator.Outcome.DIVERGED; outcome = filter.advance()) {
            for (int gauge = 0; gauge < gauges; gauge++) {
                ExtendedKalmanFilter.Update update = filter.update(gauge);
                deviance += update == null ? 0 : update.deviance();
            }
            if (filter.row() == lastRow) {
                return deviance;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
