package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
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
    record Future(MemberRun member, Trajectory values, Optional<Trouble> trouble) {
        boolean diverged() {
            return trouble.filter(first -> first.outcome() == Simulator.Outcome.DIVERGED)
                    .isPresent();
        }
    }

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
        return new Future(this, values, Optional.ofNullable(trouble));
    }

    /** A parameter over all rows, in the unit that the user sees. */
    double[] valuesOf(Parameter parameter, Future future) {
        String variable = network.structure().originOf(parameter.id());
        Scale shown = shownUnitOf(variable);
        Range range = network.structure().rangeOf(variable);
        return Arrays.stream(seriesOf(network.nodeOf(variable), model.scaling().of(variable), future))
                .map(value -> range.clamp(shown.toUser(value)))
                .toArray();
    }

    /** A node over all rows, in this member's own unit. */
    double[] seriesOf(int node, Scale scale, Future future) {
        double[] before = past.of(node);
        double[] after = future.values().of(node);
        double[] values = new double[after.length];
        Arrays.setAll(values, row -> scale.toUser(row <= origin ? before[row] : after[row]));
        return values;
    }

    /** Each member has its own arbitrary unit for what was not measured. Mean and spread convert it to the first's. */
    Scale shownUnitOf(String variable) {
        boolean measured = network.structure().namesOf(variable).stream()
                .anyMatch(name -> name.isDriver() || model.uncertainty().containsKey(name.id()));
        if (measured) {
            return Scale.IDENTITY;
        }
        Scale own = member.usual(variable);
        Scale shown = model.lead().usual(variable);
        double factor = shown.spread() / own.spread();
        return new Scale(shown.center() - factor * own.center(), factor);
    }

    Member member() {
        return member;
    }

    MemberStart start() {
        Map<String, Scale> shownUnits = new HashMap<>();
        for (Parameter parameter : model.graph().parameters()) {
            shownUnits.put(parameter.id(), shownUnitOf(network.structure().originOf(parameter.id())));
        }
        return new MemberStart(member, inUserUnits(constants.initialState()), inUserUnits(stateAtOrigin), shownUnits);
    }

    private Map<String, Double> inUserUnits(double[] state) {
        Map<String, Double> values = new HashMap<>();
        List<String> ids = network.stateIds();
        for (int index = 0; index < state.length; index++) {
            values.put(ids.get(index), model.scaling().of(ids.get(index)).toUser(state[index]));
        }
        return values;
    }
}
