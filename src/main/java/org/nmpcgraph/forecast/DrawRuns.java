package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Draws;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;

/** The model's draws, brought up to the origin. They tell how much of a forecast rests on what the data leave in doubt. */
final class DrawRuns {
    /** So many rows before the origin settle a draw's state. */
    private static final int SETTLING_ROWS = 1000;

    /** A doubt of less than this share of an output's spread is not worth a word. */
    private static final double NOTABLE = 0.01;

    private final Model model;
    private final int firstRow;
    private final int origin;
    private final List<MemberRun> runs;

    DrawRuns(Model model, BoundData known, int origin) {
        this.model = model;
        this.origin = origin;
        firstRow = Math.max(0, origin - SETTLING_ROWS);
        BoundData latest = known.slice(firstRow, known.time().size());
        runs = model.draws().members().parallelStream()
                .map(member -> new MemberRun(model, member, latest, origin - firstRow))
                .toList();
    }

    /** By parameter id and for each draw, how far it moves each row after the origin. Only measured outputs have any. */
    Map<String, List<double[]>> departuresIn(BoundData scenario) {
        List<MemberRun.Future> futures = futuresIn(scenario);
        return model.uncertainty().keySet().stream()
                .collect(Collectors.toMap(
                        id -> id, id -> departuresOf((Parameter) model.graph().get(id), futures)));
    }

    /** The same for any one parameter. */
    List<double[]> departuresOf(Parameter parameter, BoundData scenario) {
        return departuresOf(parameter, futuresIn(scenario));
    }

    private List<MemberRun.Future> futuresIn(BoundData scenario) {
        BoundData latest = scenario.slice(firstRow, scenario.time().size());
        return runs.parallelStream().map(run -> run.run(latest)).toList();
    }

    private List<double[]> departuresOf(Parameter output, List<MemberRun.Future> futures) {
        if (futures.isEmpty() || futures.stream().anyMatch(MemberRun.Future::diverged)) {
            return List.of();
        }

        return futures.stream()
                .skip(1)
                .map(future -> Arrays.stream(future.departureFrom(futures.get(0), output))
                        .map(departure -> departure / Draws.NUDGE)
                        .toArray())
                .toList();
    }

    /** Names the first row within the data at which the doubt is twice the error of past forecasts. */
    Optional<String> warning(
            Map<String, List<double[]>> departures, List<Track> tracks, boolean[] extrapolated, TimeAxis time) {
        Structure structure = new Structure(model.graph());
        double graphShare = model.members().stream()
                        .filter(Member::withGraph)
                        .mapToDouble(Member::weight)
                        .sum()
                / model.members().stream().mapToDouble(Member::weight).sum();
        return IntStream.range(origin + 1, time.size())
                .filter(row -> !extrapolated[row]
                        && tracks.stream().anyMatch(track -> {
                            double[] draws = Pool.valuesAt(
                                    departures.getOrDefault(track.parameter().id(), List.of()), row - origin - 1);
                            boolean matters = Errors.rootMeanSquare(draws)
                                    > NOTABLE
                                            * model.scaling()
                                                    .of(structure.originOf(
                                                            track.parameter().id()))
                                                    .spread();
                            return matters
                                    && Tracks.UNSEEN_SHARE
                                                    * graphShare
                                                    * Errors.rootMeanSquare(draws)
                                                    * track.paths()
                                                            .uncertainty()
                                                            .scale()
                                                            .slopeAt(Math.abs(track.value()[row]))
                                            > 2 * track.paths().deviations()[row - origin - 1];
                        }))
                .mapToObj(row -> "First at " + time.label(row)
                        + ", the forecast leans on effects that the history leaves in doubt,"
                        + " as when drivers that always moved together part. The band is wider there.")
                .findFirst();
    }
}
