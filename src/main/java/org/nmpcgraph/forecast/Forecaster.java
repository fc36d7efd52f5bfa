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
import org.nmpcgraph.model.Draws;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Table;

/**
 * A model that has taken in the measurements up to an origin. That is the slow part and is done once; each future run
 * from it is then quick enough for a slider. Immutable.
 */
public final class Forecaster {
    private static final int FEWEST_PATHS = 40;
    private static final int MOST_PATHS = 200;
    private static final long NODE_STEPS_FOR_PATHS = 2_000_000;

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
        draws = new DrawRuns(model, known, origin);
        boolean isBlind = Measurements.lastRow(model.graph(), known.slice(0, origin + 1)) < 0;
        warnings = isBlind && model.scaling().byRecord()
                ? List.of("Nothing is measured in this record, so it is forecast as a usual one, with a wider band.")
                : isBlind && network().stateCount() > 0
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

    /** Like {@link #forecast(Table)}, where the drivers may take any of so many paths, of which the first table is the mean. */
    public Forecast forecast(Table mean, int count, IntFunction<Table> paths) {
        return forecast(
                BoundData.of(model.graph(), mean), count, path -> BoundData.of(model.graph(), paths.apply(path)));
    }

    /** A parameter's value at each row of such a future, with no band. It is quick enough for a search. */
    public double[] expected(Parameter parameter, Table scenario) {
        if (DefinedTracks.idsIn(model).contains(parameter.id())) {
            return forecast(scenario).track(parameter.id()).orElseThrow().value();
        }
        return Tracks.pooled(
                model, network().structure(), parameter, sound(run(BoundData.of(model.graph(), scenario))));
    }

    /** For each of the model's {@link Draws}, how far it moves a parameter at each row after the origin. */
    public List<double[]> departures(Parameter parameter, Table scenario) {
        return draws.departuresOf(parameter, BoundData.of(model.graph(), scenario));
    }

    /** How many paths to run: fewer for a long forecast or a large graph, so that a slider stays live. */
    public int affordablePaths() {
        long steps =
                (long) Math.max(1, data.time().size() - origin - 1) * network().nodeCount() * model.substeps();
        return (int) Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, NODE_STEPS_FOR_PATHS / steps));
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
        return attribute(parameter, Summands.behind(network().structure(), parameter), scenario);
    }

    /** The same for a measured output, in just three parts: its trend, its season, and all that the graph gives. */
    public Contributions decomposition(Parameter output, Table scenario) {
        return attribute(output, Optional.empty(), scenario);
    }

    private Contributions attribute(Parameter parameter, Optional<Summands> summands, Table scenario) {
        BoundData bound = BoundData.of(model.graph(), scenario);
        return new Attribution(model, network().structure(), parameter, summands, bound.time(), origin)
                .of(sound(run(bound)));
    }

    /** Where the members that make up {@link #forecast()} start from, for another simulator to repeat their runs. */
    public List<MemberStart> starts() {
        return sound(run(data)).stream()
                .map(future -> future.member().start(future))
                .toList();
    }

    /** The members that have most of the weight must stay within bounds. */
    private List<MemberRun.Future> run(BoundData scenario) {
        List<MemberRun.Future> futures =
                members.parallelStream().map(member -> member.run(scenario)).toList();
        if (2 * weightOf(sound(futures)) <= weightOf(futures)) {
            MemberRun.Trouble first = firstTrouble(futures.stream().filter(MemberRun.Future::diverged))
                    .orElseThrow();
            throw new InputException("The forecast diverges: " + Troubles.describe(network(), first, scenario.time())
                    + " Give it a range, add an influence that balances it, or forecast less far.");
        }
        return futures;
    }

    private Forecast forecast(BoundData scenario, int count, IntFunction<BoundData> paths) {
        List<MemberRun.Future> futures = run(scenario);
        Map<String, List<double[]>> doubts = draws.departuresIn(scenario);
        DriverRuns runs = new DriverRuns(model, sound(futures), origin, count, paths);

        Set<String> defined = DefinedTracks.idsIn(model);
        Extrapolation extrapolation = new Extrapolation(model, futures.get(0), scenario.time());
        Tracks pooled = new Tracks(
                model,
                scenario.time().on(model.clock()),
                origin,
                sound(futures),
                runs,
                doubts,
                futures.get(0).diverged() ? List.of() : members.get(0).runsAsLikely(scenario));
        List<Track> tracks = model.graph().parameters().parallelStream()
                .filter(parameter -> !parameter.isDriver() && !defined.contains(parameter.id()))
                .map(parameter -> pooled.of(parameter, scenario.values(parameter.id()), extrapolation.widening()))
                .toList();

        List<String> notes = new ArrayList<>(scenario.notices());
        notes.addAll(warnings);
        firstTrouble(futures.stream())
                .ifPresent(trouble -> notes.add(Troubles.warning(network(), trouble, scenario.time())));
        runs.warning().ifPresent(notes::add);
        notes.addAll(extrapolation.warnings());
        runs.markExtrapolated(extrapolation.rows(), scenario.time()).ifPresent(notes::add);
        draws.warning(doubts, tracks, extrapolation.rows(), scenario.time()).ifPresent(notes::add);
        return new Forecast(
                scenario.time(),
                origin,
                DefinedTracks.addedTo(tracks, model, scenario, origin, runs),
                extrapolation.rows(),
                notes);
    }

    /** Of those with a graph, since the null cannot stand in for what it does not give. */
    private static double weightOf(List<MemberRun.Future> futures) {
        return futures.stream()
                .filter(future -> future.member().member().withGraph())
                .mapToDouble(future -> future.member().member().weight())
                .sum();
    }

    private static List<MemberRun.Future> sound(List<MemberRun.Future> futures) {
        return futures.stream().filter(future -> !future.diverged()).toList();
    }

    private static Optional<MemberRun.Trouble> firstTrouble(Stream<MemberRun.Future> futures) {
        return futures.flatMap(future -> future.trouble().stream())
                .min(Comparator.comparingInt(MemberRun.Trouble::row));
    }

    private Network network() {
        return members.get(0).network();
    }
}
