package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Table;

/**
 * A model that has taken in the measurements up to an origin. That is the slow part and is done once; each future run
 * from it is then quick enough for a slider. Immutable.
 */
public final class Forecaster {
    private final Model model;
    private final Network network;
    private final BoundData data;
    private final int origin;
    private final List<MemberRun> members;
    private final List<String> warnings = new ArrayList<>();

    private Forecaster(Model model, BoundData data, int origin) {
        this.model = model;
        this.data = data;
        this.origin = origin;
        network = model.compile();
        double[] times = data.time().on(model.clock());
        // A driver's rate at the origin looks one row ahead, and so must the timeline.
        BoundData past = data.slice(0, Math.min(origin + 2, times.length));
        Timeline timeline = timelineOf(past);
        List<StateFilter.Gauge> gauges = new ArrayList<>();
        model.uncertainty().forEach((id, uncertainty) -> gauges.add(gauge(id, uncertainty)));
        if (gauges.stream().allMatch(gauge -> Errors.count(gauge.values()) == 0) && network.stateCount() > 0) {
            warnings.add("Nothing is measured up to " + data.time().label(origin)
                    + ", so the forecast starts from a guess at the state.");
        }
        boolean sameStart = times[0] == model.startTime();
        members = model.members().parallelStream()
                .map(member -> new MemberRun(model, network, member, timeline, gauges, sameStart, origin))
                .toList();
    }

    /**
     * Takes as origin the last row that holds a measurement of an output, or else the first row.
     *
     * @throws InputException if the table lacks a driver, or counts time differently
     */
    public static Forecaster of(Model model, Table table) {
        BoundData data = BoundData.of(model.graph(), table);
        return new Forecaster(model, data, Math.max(0, Measurements.lastRow(model.graph(), data)));
    }

    /** Like {@link #of}, from a chosen row. No output is read after it. */
    public static Forecaster from(Model model, Table table, int origin) {
        return new Forecaster(model, BoundData.of(model.graph(), table), Objects.checkIndex(origin, table.rowCount()));
    }

    public int origin() {
        return origin;
    }

    /** A parameter's values in the table. The array is shared: do not write to it. */
    public double[] valuesOf(Parameter parameter) {
        return data.values(parameter.id());
    }

    /**
     * Forecasts the rows after the origin.
     *
     * @throws InputException if the run diverges
     */
    public Forecast forecast() {
        return forecast(data);
    }

    /** Like {@link #forecast()}, for another future: a table that has the same rows up to the origin. */
    public Forecast forecast(Table scenario) {
        return forecast(BoundData.of(model.graph(), scenario));
    }

    /**
     * What each influence on a parameter contributed, up to the origin and in a future like that of {@link #forecast(Table)}.
     *
     * @throws InputException if no summator feeds the parameter, or the run diverges
     */
    public Contributions contributions(Parameter parameter, Table scenario) {
        BoundData bound = BoundData.of(model.graph(), scenario);
        Summands summands = Summands.behind(network.structure(), parameter)
                .orElseThrow(() -> new InputException(Labels.nameOf(parameter)
                        + " is not fed by a summator, so it has no contributions to tell apart."));
        return new Attribution(network, summands, bound.time(), origin, model.clock()).of(parameter, sound(run(bound)));
    }

    /** Where the members that make up {@link #forecast()} start from, for another simulator to repeat their runs. */
    public List<MemberStart> starts() {
        return sound(run(data)).stream().map(future -> future.member().start()).toList();
    }

    /** Most of the members must stay within bounds. */
    private List<MemberRun.Future> run(BoundData scenario) {
        Timeline timeline = timelineOf(scenario);
        List<MemberRun.Future> futures =
                members.parallelStream().map(member -> member.run(timeline)).toList();
        if (2 * sound(futures).size() <= futures.size()) {
            MemberRun.Trouble first = firstTrouble(futures.stream().filter(MemberRun.Future::diverged))
                    .orElseThrow();
            throw new InputException("The forecast diverges: " + Troubles.describe(network, first, scenario.time())
                    + " Give it a range, add an influence that balances it, or forecast less far.");
        }
        return futures;
    }

    private Forecast forecast(BoundData scenario) {
        List<MemberRun.Future> futures = run(scenario);
        Bands bands = new Bands(model, network.structure(), scenario.time().on(model.clock()), origin);
        List<Track> tracks = new ArrayList<>();
        for (Parameter parameter : model.graph().parameters()) {
            if (!parameter.isDriver()) {
                List<double[]> values = sound(futures).stream()
                        .map(future -> future.member().valuesOf(parameter, future))
                        .toList();
                tracks.add(bands.track(parameter, scenario.values(parameter.id()), values));
            }
        }
        Extrapolation extrapolation =
                new Extrapolation(model, network, futures.get(0).values(), scenario.time());
        List<String> notes = new ArrayList<>(scenario.notices());
        notes.addAll(warnings);
        firstTrouble(futures.stream())
                .ifPresent(trouble -> notes.add(Troubles.warning(network, trouble, scenario.time())));
        notes.addAll(extrapolation.warnings());
        return new Forecast(scenario.time(), origin, tracks, extrapolation.rows(), notes);
    }

    private static List<MemberRun.Future> sound(List<MemberRun.Future> futures) {
        return futures.stream().filter(future -> !future.diverged()).toList();
    }

    private static Optional<MemberRun.Trouble> firstTrouble(Stream<MemberRun.Future> futures) {
        return futures.flatMap(future -> future.trouble().stream())
                .min(Comparator.comparingInt(MemberRun.Trouble::row));
    }

    private Timeline timelineOf(BoundData rows) {
        return Timeline.of(network, rows.time().on(model.clock()), rows::values);
    }

    private StateFilter.Gauge gauge(String id, Uncertainty uncertainty) {
        String variable = network.structure().originOf(id);
        double[] scores = model.scaling().scores(variable, Arrays.copyOf(data.values(id), origin + 1));
        return new StateFilter.Gauge(
                network.nodeOf(id),
                scores,
                uncertainty.noise().times(1 / model.scaling().of(variable).spread()));
    }
}
