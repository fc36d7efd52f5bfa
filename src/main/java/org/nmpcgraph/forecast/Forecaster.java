package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/**
 * A model that has taken in the measurements up to an origin. That is the slow part and is done once; each future run
 * from it is then quick enough for a slider. Immutable.
 */
public final class Forecaster {

    private final Model model;

    private final BoundData data;
    private final int origin;
    private final List<MemberRun> members;
    private final DrawRuns draws;

    private final List<String> warnings;

    private Forecaster(Model model, Table table, BoundData data, int origin) {
        this.model = model;
        this.data = data;
        this.origin = origin;
        BoundData founded = KnownDrivers.of(model.graph(), table).withoutEarlierOutputs(data);
        // Where a driver has values only for the future, guessed rows are better than none.
        boolean anyFounded = Measurements.lastRow(model.graph(), founded.slice(0, origin + 1)) >= 0;
        BoundData known = anyFounded ? founded : data;
        members = model.members().parallelStream()
                .map(member -> new MemberRun(model, member, known, origin))
                .toList();
        draws = DrawRuns.of(model, known, origin);
        boolean isBlind = Measurements.lastRow(model.graph(), known.slice(0, origin + 1)) < 0;
        warnings = isBlind && model.scaling().byRecord()
                ? List.of("Nothing is measured in this record, so it is forecast as a usual one, with a wider band.")
                : isBlind && members.get(0).network.stateCount() > 0
                        ? List.of("Nothing is measured up to " + data.time().label(origin)
                                + ", so the forecast starts from a guess at the state.")
                        : List.of();
    }

    /**
     * Takes as origin the last row that holds a measurement of an output, or else the first row.
     *
     * @throws InputException if the table lacks a driver, or counts time differently
     */
    public static Forecaster of(Model model, Table table) {
        BoundData data = BoundData.of(model.graph(), table);
        return new Forecaster(model, table, data, Math.max(0, Measurements.lastRow(model.graph(), data)));
    }

    /** Like {@link #of}, from a chosen row. No output is read after it. */
    public static Forecaster from(Model model, Table table, int origin) {
        return new Forecaster(
                model, table, BoundData.of(model.graph(), table), Objects.checkIndex(origin, table.rowCount()));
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
        return forecast(data, 0, path -> data);
    }

    /** Like {@link #forecast()}, for another future: a table that has the same rows up to the origin. */
    public Forecast forecast(Table scenario) {
        return forecast(scenario, 0, path -> scenario);
    }

    /**
     * Like {@link #forecast(Table)}, where the drivers may take any of so many paths, of which the first table is the
     * mean.
     */
    public Forecast forecast(Table mean, int count, IntFunction<Table> paths) {
        return forecast(
                BoundData.of(model.graph(), mean), count, path -> BoundData.of(model.graph(), paths.apply(path)));
    }

    /** A parameter's value at each row of such a future, with no band. It is quick enough for a search. */
    public double[] expected(Parameter parameter, Table scenario) {
        if (DefinedTracks.idsIn(model).contains(parameter.id())) {
            return forecast(scenario).track(parameter.id()).orElseThrow().value();
        }
        return Voices.of(model, parameter, sound(run(BoundData.of(model.graph(), scenario))))
                .pooled();
    }

    /** For each of the model's draws, how far it moves a parameter at each row after the origin. */
    public List<double[]> departures(Parameter parameter, Table scenario) {
        BoundData bound = BoundData.of(model.graph(), scenario);
        return draws.departuresIn(bound, List.of(parameter)).getOrDefault(parameter.id(), List.of());
    }

    /**
     * What each influence on a parameter contributed, up to the origin and in a future like that of {@link #forecast(Table)}.
     *
     * @throws InputException if the parameter has no parts to tell apart, or the run diverges
     */
    public Contributions contributions(Parameter parameter, Table scenario) {
        if (!Contributions.existFor(model.graph(), parameter)
                && !model.uncertainty().containsKey(parameter.id())) {
            throw new InputException(
                    Labels.inText(parameter) + " is not fed by a summator, so it has no contributions to tell apart.");
        }
        return attribute(parameter, Summands.behind(model.structure(), parameter), scenario);
    }

    /** The same for a measured output, in just three parts: its trend, its season, and all that the graph gives. */
    public Contributions decomposition(Parameter output, Table scenario) {
        return attribute(output, Optional.empty(), scenario);
    }

    /** Where the members that make up {@link #forecast()} start from, for another simulator to repeat their runs. */
    public List<MemberStart> starts() {
        return sound(run(data)).stream().map(MemberStart::of).toList();
    }

    private Contributions attribute(Parameter parameter, Optional<Summands> summands, Table scenario) {
        BoundData bound = BoundData.of(model.graph(), scenario);
        Attribution attribution = new Attribution(model, parameter, summands, bound.time(), origin);
        return attribution.of(Voices.of(model, parameter, sound(run(bound))));
    }

    /** Most of the graph's weight must stay within bounds, since the null cannot stand in for what it does not give. */
    private List<MemberFuture> run(BoundData scenario) {
        List<MemberFuture> futures =
                members.parallelStream().map(member -> member.run(scenario)).toList();
        List<Member> kept = sound(futures).stream().map(MemberFuture::member).toList();
        if (2 * Member.weightWithGraph(kept) <= Member.weightWithGraph(model.members())) {
            Trouble first =
                    troublesIn(futures).filter(Trouble::diverged).findFirst().orElseThrow();
            throw new InputException("The forecast diverges: " + first.inWords(model.graph(), scenario.time())
                    + " Give it a range, add an influence that balances it, or forecast less far.");
        }
        return futures;
    }

    private Forecast forecast(BoundData scenario, int count, IntFunction<BoundData> paths) {
        TimeAxis time = scenario.time();
        List<MemberFuture> futures = run(scenario);
        Map<String, List<double[]>> doubts = draws.departuresIn(scenario, model.measuredOutputs());
        DriverRuns runs = DriverRuns.of(model, sound(futures), count, paths);
        Extrapolation beyond = Extrapolation.of(model, futures.get(0), time);
        MemberRun lead = members.get(0);
        List<MemberFuture> asLikely = lead.past.asLikely().stream()
                .filter(any -> !futures.get(0).diverged())
                .map(estimate -> lead.run(scenario, estimate))
                .toList();
        Tracks pooled =
                new Tracks(model, time.on(model.clock()), origin, sound(futures), runs, doubts, sound(asLikely));
        Set<String> defined = DefinedTracks.idsIn(model);
        List<Track> tracks = model.graph().parameters().parallelStream()
                .filter(parameter -> !parameter.isDriver() && !defined.contains(parameter.id()))
                .map(parameter -> pooled.of(parameter, scenario.values(parameter.id()), beyond.widening()))
                .toList();
        List<String> notes = new ArrayList<>(scenario.notices());
        notes.addAll(warnings);
        troublesIn(futures).limit(1).forEach(trouble -> notes.add(trouble.warning(model.graph(), time)));
        runs.warning().ifPresent(notes::add);
        notes.addAll(beyond.warnings());
        runs.markExtrapolated(beyond.rows(), time).ifPresent(notes::add);
        draws.warning(doubts, new Forecast(time, origin, tracks, beyond.rows(), notes))
                .ifPresent(notes::add);
        List<Track> all = new DefinedTracks(model, scenario, origin).addedTo(tracks, runs);
        return new Forecast(time, origin, all, beyond.rows(), notes);
    }

    private static List<MemberFuture> sound(List<MemberFuture> futures) {
        return futures.stream().filter(future -> !future.diverged()).toList();
    }

    /** The earliest first. */
    private static Stream<Trouble> troublesIn(List<MemberFuture> futures) {
        return futures.stream().flatMap(own -> own.trouble().stream()).sorted(Comparator.comparingInt(Trouble::row));
    }
}
