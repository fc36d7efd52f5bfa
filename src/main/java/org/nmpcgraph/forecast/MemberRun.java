package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;

/** One member of the ensemble, brought up to the origin. Immutable, so that any number of futures can be run from it. */
final class MemberRun {
    private final Model model;
    private final Network network;
    private final Member member;
    private final Constants constants;
    private final int origin;
    private final Trajectory past;
    private final double[] stateAtOrigin;

    /**
     * What followed the origin.
     *
     * @param trouble the first row at which a loop had no solution or the run diverged
     */
    record Future(Trajectory values, Optional<Trouble> trouble) {}

    /** A step that did not go well. */
    record Trouble(Simulator.Outcome outcome, int row, int node) {}

    MemberRun(
            Model model,
            Network network,
            Member member,
            Timeline timeline,
            List<StateFilter.Gauge> gauges,
            boolean sameStart,
            int origin) {
        this.model = model;
        this.network = network;
        this.member = member;
        this.origin = origin;
        Constants fitted = member.constants(network);
        constants = sameStart ? fitted : new Constants(fitted.functions(), guessState(gauges));
        past = Trajectory.of(network, timeline, model.substeps(), constants);
        StateFilter filter = new StateFilter(network, timeline, model.substeps(), gauges, member.stateSpreads(network));
        Simulator.Outcome outcome = filter.start(constants.functions(), 0, constants.initialState());
        while (filter.row() < origin) {
            // A model can run away over a long gap in the measurements. What came before the gap is then given up.
            outcome = outcome == Simulator.Outcome.DIVERGED
                    ? filter.start(constants.functions(), filter.row() + 1, member.usualState(network))
                    : filter.advance();
        }
        stateAtOrigin = filter.state();
    }

    /** On data other than the history, a measured stock starts at its measurement and all else as it usually is. */
    private double[] guessState(List<StateFilter.Gauge> gauges) {
        double[] state = member.usualState(network);
        for (StateFilter.Gauge gauge : gauges) {
            if (network.stockAt(gauge.node()) >= 0 && !Double.isNaN(gauge.values()[0])) {
                state[network.stockAt(gauge.node())] = gauge.values()[0];
            }
        }
        return state;
    }

    Future run(Timeline timeline) {
        Trajectory values = new Trajectory(network.nodeCount(), timeline.rows());
        Simulator simulator = new Simulator(network, timeline, model.substeps());
        Simulator.Outcome outcome = simulator.start(constants.functions(), origin, stateAtOrigin);
        Trouble trouble = null;
        while (outcome != Simulator.Outcome.DIVERGED && simulator.row() + 1 < timeline.rows()) {
            outcome = simulator.advance();
            values.record(simulator);
            if (outcome == Simulator.Outcome.UNSOLVED && trouble == null) {
                trouble = new Trouble(outcome, simulator.row(), simulator.troubledNode());
            }
        }
        if (outcome == Simulator.Outcome.DIVERGED) {
            trouble = new Trouble(outcome, simulator.row(), simulator.troubledNode());
        }
        return new Future(values, Optional.ofNullable(trouble));
    }

    /**
     * A parameter over all rows, in the user's unit. Each member has its own arbitrary unit for what was not measured,
     * so that is converted to the first member's by mean and spread.
     */
    double[] valuesOf(Parameter parameter, Future future) {
        Structure structure = network.structure();
        String variable = structure.originOf(parameter.id());
        boolean measured = structure.namesOf(variable).stream()
                .anyMatch(name -> name.isDriver() || model.uncertainty().containsKey(name.id()));
        Scale own = measured ? Scale.IDENTITY : member.usual(variable);
        Scale shown = measured ? Scale.IDENTITY : model.lead().usual(variable);
        Scale scale = model.scaling().of(variable);
        Range range = structure.rangeOf(variable);
        double[] before = past.of(network.nodeOf(variable));
        double[] after = future.values().of(network.nodeOf(variable));
        double[] values = new double[after.length];
        Arrays.setAll(
                values,
                row -> range.clamp(
                        shown.toUser(own.toStandard(scale.toUser(row <= origin ? before[row] : after[row])))));
        return values;
    }
}
