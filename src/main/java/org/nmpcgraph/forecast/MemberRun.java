package org.nmpcgraph.forecast;

import java.util.ArrayList;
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
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.estimation.StateEstimate;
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
    private final List<Gauge> gauges;
    private final StateEstimate atOrigin;

    /**
     * What followed the origin.
     *
     * @param trouble the first row at which a loop had no solution or the run diverged
     * @param disturbances for each port and row, what is left of those at the origin; 0 up to it
     */
    record Future(MemberRun member, Trajectory values, double[][] disturbances, Optional<Trouble> trouble) {
        boolean diverged() {
            return trouble.filter(first -> first.outcome() == Simulator.Outcome.DIVERGED)
                    .isPresent();
        }
    }

    /** A step that did not go well. */
    record Trouble(Simulator.Outcome outcome, int row, int node) {}

    /** The member running freely over the past. */
    static Trajectory freeRun(Model model, Member member, Past past) {
        return Trajectory.of(past.network(), past.timeline(), model.substeps(), startOf(member, past));
    }

    MemberRun(Model model, Member member, Past known) {
        this.model = model;
        this.member = member;
        network = known.network();
        origin = known.origin();
        gauges = known.gauges();
        constants = startOf(member, known);
        past = freeRun(model, member, known);
        double[] spreads = member.stateSpreads(network);
        double[] doubts = known.isHistory() && member.noise().followsJumps()
                ? Gauge.doubtsOnMeasuredStocks(network, known.gauges())
                : spreads;
        ExtendedKalmanFilter filter = new ExtendedKalmanFilter(
                new Simulator(network, known.timeline(), model.substeps()), known.gauges(), member.noise(), spreads);
        Simulator.Outcome outcome = filter.start(constants.functions(), 0, constants.initialState(), doubts);
        while (filter.row() < origin) {
            // A model can run away over a long gap in the measurements. What came before the gap is then given up.
            outcome = outcome == Simulator.Outcome.DIVERGED
                    ? filter.start(constants.functions(), filter.row() + 1, member.usualState(network), spreads)
                    : filter.advance();
        }
        atOrigin = filter.estimate();
    }

    /** On data other than the history, a measured stock starts at its measurement and all else as it usually is. */
    private static Constants startOf(Member member, Past past) {
        Network network = past.network();
        Constants fitted = member.constants(network);
        if (past.isHistory()) {
            return fitted;
        }
        double[] state = member.usualState(network);
        for (Gauge gauge : past.gauges()) {
            if (network.stockAt(gauge.node()) >= 0 && !Double.isNaN(gauge.values()[0])) {
                state[network.stockAt(gauge.node())] = gauge.values()[0];
            }
        }
        return new Constants(fitted.functions(), state);
    }

    Future run(Timeline timeline) {
        Trajectory values = new Trajectory(network.nodeCount(), timeline.rows());
        double[][] disturbances = new double[network.portCount()][timeline.rows()];
        Simulator simulator = new Simulator(network, timeline, model.substeps());
        List<Trouble> troubles = new ArrayList<>();
        atOrigin.runOn(simulator, timeline, constants.functions(), (outcome, byPort) -> {
            values.record(simulator);
            for (int port = 0; port < byPort.length; port++) {
                disturbances[port][simulator.row()] = byPort[port];
            }
            if (outcome == Simulator.Outcome.DIVERGED
                    || (outcome == Simulator.Outcome.UNSOLVED && troubles.isEmpty())) {
                troubles.add(0, new Trouble(outcome, simulator.row(), simulator.troubledNode()));
            }
            return true;
        });
        return new Future(this, values, disturbances, troubles.stream().findFirst());
    }

    /** A parameter over all rows, in the unit that the user sees. */
    double[] valuesOf(Parameter parameter, Future future) {
        String variable = network.structure().originOf(parameter.id());
        Scale shown = shownUnitOf(variable);
        Range range = network.structure().rangeOf(variable);
        double[] values = seriesOf(network.nodeOf(variable), model.scaling().of(variable), future);
        double[] shifts = shiftsOf(parameter, values.length);
        Arrays.setAll(values, row -> range.clamp(shown.toUser(values[row]) + shifts[row]));
        return values;
    }

    /** What the free run is shown with up to the origin. After it, the state has taken the shifts in. */
    private double[] shiftsOf(Parameter parameter, int rows) {
        double spread =
                model.scaling().of(network.structure().originOf(parameter.id())).spread();
        double[] scores = Shift.sumsOver(
                origin + 1,
                gauges.stream()
                        .filter(gauge -> gauge.id().equals(parameter.id()))
                        .flatMap(gauge -> gauge.shifts().stream())
                        .toList());
        return Arrays.copyOf(Arrays.stream(scores).map(score -> spread * score).toArray(), rows);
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
        if (model.isMeasured(network.structure(), variable)) {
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

    /** Over all rows, what is left of a state variable's disturbances: for a stock a rate, and else a level. */
    Optional<double[]> disturbancesOf(String variable, Future future) {
        int port = network.portOf(variable);
        Scaling scaling = model.scaling();
        double unit = scaling.of(variable).spread()
                / (network.structure().stock(variable).isPresent() ? scaling.timeStep() : 1);
        return port < 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(future.disturbances()[port])
                        .map(score -> unit * score)
                        .toArray());
    }

    MemberStart start(Future future) {
        Map<String, Scale> shownUnits = new HashMap<>();
        Map<String, double[]> shifts = new HashMap<>();
        for (Parameter parameter : model.graph().parameters()) {
            shifts.put(parameter.id(), shiftsOf(parameter, future.values().of(0).length));
            shownUnits.put(parameter.id(), shownUnitOf(network.structure().originOf(parameter.id())));
        }
        Map<String, double[]> disturbances = new HashMap<>();
        for (String variable : network.structure().variables()) {
            disturbancesOf(variable, future).ifPresent(values -> disturbances.put(variable, values));
        }
        return new MemberStart(
                member,
                inUserUnits(constants.initialState()),
                inUserUnits(atOrigin.state()),
                disturbances,
                shownUnits,
                shifts);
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
