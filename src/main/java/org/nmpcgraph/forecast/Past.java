package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.Shift;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;

/**
 * The rows up to an origin, as a model's members take them in.
 *
 * @param isHistory whether they are the record that the model was calibrated on
 */
record Past(Network network, Timeline timeline, List<Gauge> gauges, boolean isHistory, int origin) {
    static Past of(Model model, Network network, BoundData data, int origin) {
        // A driver's rate at the origin looks one row ahead, and so must the timeline.
        BoundData rows = data.slice(0, Math.min(origin + 2, data.time().size()));
        List<Gauge> gauges = model.uncertainty().keySet().stream()
                .map(id -> new Gauge(
                        id,
                        network.nodeOf(id),
                        model.scaling()
                                .scores(network.structure().originOf(id), Arrays.copyOf(data.values(id), origin + 1)),
                        List.of()))
                .toList();
        Past past = new Past(
                network,
                Timeline.of(network, rows.time().on(model.clock()), rows::values),
                gauges,
                model.history().areIn(data, origin, model, network.structure()),
                origin);
        return model.lead().noise().followsJumps()
                ? past.withShiftsIn(MemberRun.freeRun(model, model.lead(), past))
                : past;
    }

    private Past withShiftsIn(Trajectory run) {
        List<Gauge> shifted = gauges.stream()
                .map(gauge -> new Gauge(
                        gauge.id(),
                        gauge.node(),
                        gauge.values(),
                        Shift.in(gauge.values(), Errors.between(gauge.values(), run.of(gauge.node())))))
                .toList();
        return new Past(network, timeline, shifted, isHistory, origin);
    }

    List<String> warnings(TimeAxis time) {
        if (gauges.stream().allMatch(gauge -> Errors.count(gauge.values()) == 0) && network.stateCount() > 0) {
            return List.of("Nothing is measured up to " + time.label(origin)
                    + ", so the forecast starts from a guess at the state.");
        }
        Structure structure = network.structure();
        return gauges.stream()
                .flatMap(gauge -> gauge.shifts().stream()
                        .map(shift -> shift.inWords(
                                (Parameter) structure.graph().get(gauge.id()),
                                network.scaling().of(structure.originOf(gauge.id())),
                                time)))
                .toList();
    }
}
