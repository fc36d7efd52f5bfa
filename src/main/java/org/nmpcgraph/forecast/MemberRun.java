package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.StateEstimate;
import org.nmpcgraph.model.pattern.Moments;
import org.nmpcgraph.model.pattern.OwnPatterns;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;

/** One member of the ensemble, brought up to the origin. Immutable, so that any number of futures can be run from it. */
final class MemberRun {
    final Model model;
    final Member member;
    final Network network;
    final int origin;
    final Past past;
    private final TimeAxis time;
    private final List<String> gaugeIds;

    /** For each gauge and row of that time, what its trend and calendar add. */
    private final double[][] patterns;

    MemberRun(Model model, Member member, BoundData data, int origin) {
        this.model = model;
        this.member = member;
        this.origin = origin;
        network = member.compile(model.structure());
        time = data.time();
        gaugeIds = List.copyOf(model.uncertainty().keySet());
        patterns = patternsAt(time);
        List<Gauge> gauges = new ArrayList<>();
        for (String id : gaugeIds) {
            double[] known = Arrays.copyOf(data.values(id), origin + 1);
            double[] scores = member.scaling().scores(network.structure().originOf(id), known);
            gauges.add(Gauge.of(network, id, scores, patterns[gauges.size()]));
        }
        // A driver's rate at the origin looks one row ahead, and so must the timeline.
        BoundData known = data.slice(0, Math.min(origin + 2, time.size()));
        past = Past.of(
                member, () -> simulatorOf(known), gauges, origin, time.on(model.clock())[0] == model.startTime());
    }

    MemberFuture run(BoundData scenario) {
        return run(scenario, past.atOrigin());
    }

    MemberFuture run(BoundData scenario, StateEstimate from) {
        int rows = scenario.time().size();
        Trajectory values = new Trajectory(network.nodeCount(), rows);
        double[][] atPorts = new double[network.portCount()][rows];
        double[][] own = Vectors.table(gaugeIds.size(), gauge -> Arrays.copyOf(past.levels()[gauge], rows));
        double[][] ofTime = scenario.time().equals(time) ? patterns : patternsAt(scenario.time());
        IntStream.range(0, own.length).forEach(gauge -> Vectors.addMultiple(1, ofTime[gauge], own[gauge]));
        Simulator simulator = simulatorOf(scenario);
        List<Trouble> troubles = new ArrayList<>();
        from.runOn(simulator, past.constants().functions(), (outcome, disturbances) -> {
            int row = simulator.row();
            values.record(simulator);
            double[] byPort = disturbances.byPort();
            IntStream.range(0, byPort.length).forEach(port -> atPorts[port][row] = byPort[port]);
            IntStream.range(0, own.length).forEach(gauge -> own[gauge][row] += disturbances.onReading(gauge));
            boolean diverged = outcome == Simulator.Outcome.DIVERGED;
            if (diverged || (outcome == Simulator.Outcome.UNSOLVED && troubles.isEmpty())) {
                troubles.add(0, new Trouble(diverged, row, network.ownerOf(simulator.troubledNode())));
            }
            return true;
        });
        return new MemberFuture(this, values, atPorts, own, troubles.stream().findFirst());
    }

    /** The null knows only what is measured, and no member knows what is only computed. */
    boolean gives(Parameter parameter) {
        return member.withGraph() ? !model.structure().isDefined(parameter.id()) : gaugeOf(parameter) >= 0;
    }

    /** What the member's scaling knows a parameter's state variable by. */
    String variableOf(Parameter parameter) {
        return member.withGraph() ? model.structure().originOf(parameter.id()) : gaugeIds.get(gaugeOf(parameter));
    }

    /** -1 if it was not measured under any name. */
    int gaugeOf(Parameter parameter) {
        return gaugeIds.indexOf(model.measuredNameOf(parameter).orElse(""));
    }

    OwnPatterns patternsOf(Parameter parameter) {
        return model.measuredNameOf(parameter).map(member::patternsOf).orElse(OwnPatterns.NONE);
    }

    /** Each member has its own arbitrary unit for what was not measured. Mean and spread convert it to the first's. */
    Scale shownUnitOf(Parameter parameter) {
        String variable = model.structure().originOf(parameter.id());
        if (model.isMeasured(variable)) {
            return Scale.IDENTITY;
        }
        Scale own = member.usual(variable);
        Scale shown = model.usual(variable);
        double factor = shown.spread() / own.spread();
        return new Scale(shown.center() - factor * own.center(), factor);
    }

    /** A stock's disturbances are rates. */
    double unitOfDisturbances(String variable) {
        double spread = member.scaling().of(variable).spread();
        return model.structure().stock(variable).isPresent()
                ? spread / member.scaling().timeStep()
                : spread;
    }

    Moments momentsOf(TimeAxis rows) {
        Moments moments =
                Moments.of(List.of(rows), model.clock(), model.scaling().timeStep());
        return moments.knownUpTo(moments.times()[origin]);
    }

    private double[][] patternsAt(TimeAxis rows) {
        Moments moments = momentsOf(rows);
        return Vectors.table(
                gaugeIds.size(), gauge -> member.patternsOf(gaugeIds.get(gauge)).valuesAt(moments));
    }

    private Simulator simulatorOf(BoundData rows) {
        Timeline timeline = Timeline.of(network, rows.time().on(model.clock()), rows::values);
        return new Simulator(network, timeline, model.substeps());
    }
}
