package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.Disturbances;
import org.nmpcgraph.model.estimation.Fading;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.StateEstimate;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.pattern.PatternShape;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;

/** One member of the ensemble, brought up to the origin. Immutable, so that any number of futures can be run from it. */
final class MemberRun {
    private final Model model;
    private final Structure structure;
    private final Member member;
    private final Network network;
    private final int origin;
    private final TimeAxis time;
    private final List<String> gaugeIds;

    /** For each gauge and row of that time, what its trend and calendar add. */
    private final List<double[]> patterns;

    private final Past past;

    /**
     * What followed the origin, in standard scores.
     *
     * @param atPorts for each port and row, what is left of the disturbances at the origin; 0 up to it
     * @param own for each gauge and row, all that adds to what the graph gives
     * @param trouble the first row at which a loop had no solution or the run diverged
     */
    record Future(MemberRun member, Trajectory values, double[][] atPorts, double[][] own, Optional<Trouble> trouble) {
        boolean diverged() {
            return trouble.filter(first -> first.outcome() == Simulator.Outcome.DIVERGED)
                    .isPresent();
        }

        /** A parameter over all rows, in the unit that the user sees. */
        double[] valuesOf(Parameter parameter) {
            double[] scores = scoresOf(member.network.nodeOrNone(member.variableOf(parameter)));
            Jacobian.addMultiple(1, ownOf(parameter), scores);
            Scale shown = member.shownUnitOf(parameter);
            return Arrays.stream(member.member.scaling().valuesOf(member.variableOf(parameter), scores))
                    .map(shown::toUser)
                    .map(member.model.rangeOf(member.structure, parameter.id())::clamp)
                    .toArray();
        }

        /** How far a parameter lies from another future's, at each row after the origin. */
        double[] departureFrom(Future centre, Parameter parameter) {
            return Arrays.copyOfRange(
                    Errors.between(valuesOf(parameter), centre.valuesOf(parameter)), member.origin + 1, values.rows());
        }

        /** A node over all rows. */
        double[] scoresOf(int node) {
            double[] scores = values.of(node).clone();
            System.arraycopy(member.past.freeRun().of(node), 0, scores, 0, member.origin + 1);
            return scores;
        }

        /** What a parameter's own patterns add over all rows. */
        double[] ownOf(Parameter parameter) {
            return member.gaugeOf(parameter).map(gauge -> own[gauge]).orElseGet(() -> new double[values.rows()]);
        }

        /** Over all rows, what is left of a state variable's disturbances: for a stock a rate, and else a level. */
        Optional<double[]> disturbancesOf(String variable) {
            int port = member.network.portOf(variable);

            return Optional.of(port)
                    .filter(any -> port >= 0)
                    .map(any -> Arrays.stream(atPorts[port])
                            .map(score -> score * member.unitOfDisturbances(variable))
                            .toArray());
        }
    }

    /** A step that did not go well. */
    record Trouble(Simulator.Outcome outcome, int row, int node) {}

    MemberRun(Model model, Member member, BoundData data, int origin) {
        this.model = model;
        this.member = member;
        this.origin = origin;
        structure = new Structure(model.graph());
        network = member.compile(structure);
        time = data.time();
        gaugeIds = List.copyOf(model.uncertainty().keySet());
        patterns = patternsAt(time);
        List<Gauge> gauges = IntStream.range(0, gaugeIds.size())
                .mapToObj(gauge -> {
                    String id = gaugeIds.get(gauge);
                    double[] known = Arrays.copyOf(data.values(id), origin + 1);
                    return Gauge.of(
                            network,
                            id,
                            member.scaling().scores(network.structure().originOf(id), known),
                            patterns.get(gauge));
                })
                .toList();
        // A driver's rate at the origin looks one row ahead, and so must the timeline.
        Timeline known = timelineOf(data.slice(0, Math.min(origin + 2, time.size())));
        past = Past.of(
                member,
                () -> new Simulator(network, known, model.substeps()),
                gauges,
                origin,
                time.on(model.clock())[0] == model.startTime());
    }

    Future run(BoundData scenario) {
        return run(scenario, past.atOrigin());
    }

    /** From each estimate that a record's own rows leave as likely. None for a model of one record. */
    List<Future> runsAsLikely(BoundData scenario) {
        return past.asLikely().stream()
                .map(estimate -> run(scenario, estimate))
                .filter(future -> !future.diverged())
                .toList();
    }

    private Future run(BoundData scenario, StateEstimate from) {
        Timeline timeline = timelineOf(scenario);
        Trajectory values = new Trajectory(network.nodeCount(), timeline.rows());
        double[][] atPorts = new double[network.portCount()][timeline.rows()];
        double[][] own = (scenario.time().equals(time) ? patterns : patternsAt(scenario.time()))
                .stream().map(double[]::clone).toArray(double[][]::new);
        for (int gauge = 0; gauge < own.length; gauge++) {
            Jacobian.addMultiple(1, Arrays.copyOf(past.levels()[gauge], timeline.rows()), own[gauge]);
        }
        Simulator simulator = new Simulator(network, timeline, model.substeps());
        List<Trouble> troubles = new ArrayList<>();
        from.runOn(simulator, past.constants().functions(), (outcome, disturbances) -> {
            int row = simulator.row();
            values.record(simulator);
            double[] byPort = disturbances.byPort();
            IntStream.range(0, byPort.length).forEach(port -> atPorts[port][row] = byPort[port]);
            IntStream.range(0, own.length).forEach(gauge -> own[gauge][row] += disturbances.onReading(gauge));
            if (outcome == Simulator.Outcome.DIVERGED
                    || (outcome == Simulator.Outcome.UNSOLVED && troubles.isEmpty())) {
                troubles.add(0, new Trouble(outcome, row, simulator.troubledNode()));
            }
            return true;
        });
        return new Future(this, values, atPorts, own, troubles.stream().findFirst());
    }

    Member member() {
        return member;
    }

    Network network() {
        return network;
    }

    /** The null knows only what is measured, and no member knows what is only computed. */
    boolean gives(Parameter parameter) {
        return member.withGraph()
                ? !structure.isDefined(parameter.id())
                : gaugeOf(parameter).isPresent();
    }

    /** What the member's scaling knows a parameter's state variable by. */
    String variableOf(Parameter parameter) {
        return member.withGraph()
                ? structure.originOf(parameter.id())
                : gaugeIds.get(gaugeOf(parameter).orElseThrow());
    }

    /** What the calendar alone adds to a parameter, in standard scores. */
    double[] seasonOf(Parameter parameter, TimeAxis rows) {
        return gaugeOf(parameter)
                .map(gauge -> member.patternsOf(gaugeIds.get(gauge)))
                .orElse(OwnPatterns.NONE)
                .only(cycle -> cycle != PatternShape.Cycle.NONE)
                .valuesAt(momentsOf(rows));
    }

    /** Each member has its own arbitrary unit for what was not measured. Mean and spread convert it to the first's. */
    Scale shownUnitOf(Parameter parameter) {
        String variable = structure.originOf(parameter.id());
        if (model.isMeasured(structure, variable)) {
            return Scale.IDENTITY;
        }
        Scale own = member.usual(variable);
        Scale shown = model.lead().usual(variable);
        double factor = shown.spread() / own.spread();
        return new Scale(shown.center() - factor * own.center(), factor);
    }

    MemberStart start(Future future) {
        Disturbances left = past.atOrigin().disturbances();
        Map<String, MemberStart.Reading> readings = new HashMap<>();
        for (Parameter parameter : model.graph().parameters()) {
            if (!parameter.isDriver() && gives(parameter)) {
                Optional<Integer> gauge = gaugeOf(parameter);
                readings.put(
                        parameter.id(),
                        new MemberStart.Reading(
                                Arrays.copyOf(future.ownOf(parameter), origin + 1),
                                gauge.map(gaugeIds::get).map(member::patternsOf).orElse(OwnPatterns.NONE),
                                onTheClock(gauge.map(left::fadingOnReading).orElse(List.of()), 1),
                                member.scaling().of(variableOf(parameter)),
                                member.scaling().transformOf(variableOf(parameter)),
                                shownUnitOf(parameter)));
            }
        }
        Map<String, List<Fading>> disturbances = new HashMap<>();
        for (String variable : network.structure().variables()) {
            disturbances.put(
                    variable, onTheClock(left.fadingAt(network.portOf(variable)), unitOfDisturbances(variable)));
        }
        Map<String, Double> strengths = new HashMap<>();
        double[] lasting = past.atOrigin().disturbances().lastingByPort();
        for (int link = 0;
                member.scaling().byRecord()
                        && link < network.structure().links().size();
                link++) {
            strengths.put(network.structure().links().get(link).id(), Math.exp(lasting[network.portOfStrength(link)]));
        }
        return new MemberStart(
                member,
                strengths,
                inUserUnits(past.constants().initialState()),
                inUserUnits(past.atOrigin().state()),
                disturbances,
                readings);
    }

    private List<Fading> onTheClock(List<Fading> scores, double unit) {
        return scores.stream()
                .map(part -> part.times(unit, member.scaling().timeStep()))
                .toList();
    }

    /** A stock's disturbances are rates. */
    private double unitOfDisturbances(String variable) {
        return member.scaling().of(variable).spread()
                / (structure.stock(variable).isPresent() ? member.scaling().timeStep() : 1);
    }

    private Optional<Integer> gaugeOf(Parameter parameter) {
        return Stream.concat(Stream.of(parameter), structure.namesOf(parameter.id()).stream())
                .map(name -> gaugeIds.indexOf(name.id()))
                .filter(gauge -> gauge >= 0)
                .findFirst();
    }

    private List<double[]> patternsAt(TimeAxis rows) {
        Moments moments = momentsOf(rows);
        return gaugeIds.stream()
                .map(id -> member.patternsOf(id).valuesAt(moments))
                .toList();
    }

    private Moments momentsOf(TimeAxis rows) {
        Moments moments =
                Moments.of(List.of(rows), model.clock(), model.scaling().timeStep());
        return moments.knownUpTo(moments.times()[origin]);
    }

    private Timeline timelineOf(BoundData rows) {
        return Timeline.of(network, rows.time().on(model.clock()), rows::values);
    }

    private Map<String, Double> inUserUnits(double[] state) {
        Map<String, Double> values = new HashMap<>();
        List<String> ids = network.stateIds();
        for (int index = 0; index < state.length; index++) {
            values.put(ids.get(index), member.scaling().of(ids.get(index)).toUser(state[index]));
        }
        return values;
    }
}
