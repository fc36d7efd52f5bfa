package org.nmpcgraph.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;

/** The model's draws, brought up to the origin. They tell how much of a forecast rests on what the data leave in doubt. */
record DrawRuns(Model model, int firstRow, List<MemberRun> runs) {
    static DrawRuns of(Model model, BoundData known, int origin) {
        int first = Math.max(0, origin - Thresholds.ENOUGH_ROWS);
        BoundData latest = known.slice(first, known.time().size());
        Stream<Member> draws = model.draws().parallelStream();
        return new DrawRuns(
                model,
                first,
                draws.map(own -> new MemberRun(model, own, latest, origin - first))
                        .toList());
    }

    /** By the ids of some parameters and for each draw, how far it moves each row after the origin. */
    Map<String, List<double[]>> departuresIn(BoundData scenario, List<Parameter> parameters) {
        BoundData latest = scenario.slice(firstRow, scenario.time().size());
        List<MemberFuture> futures =
                runs.parallelStream().map(run -> run.run(latest)).toList();
        Map<String, List<double[]>> departures = new HashMap<>();
        if (!futures.isEmpty() && futures.stream().noneMatch(MemberFuture::diverged)) {
            for (Parameter parameter : parameters) {
                double[] centre = futures.get(0).valuesOf(parameter);
                Stream<double[]> nudged = futures.stream().skip(1).map(own -> own.departureFrom(centre, parameter));
                departures.put(
                        parameter.id(),
                        nudged.map(own -> Vectors.map(own, any -> any / Model.NUDGE))
                                .toList());
            }
        }
        return departures;
    }

    /** Names the first row within the data at which the doubt is twice the error of past forecasts. */
    Optional<String> warning(Map<String, List<double[]>> departures, Forecast forecast) {
        double share = Tracks.UNSEEN_SHARE * Member.weightWithGraph(model.members()) / model.weight();
        for (int ahead = 0; ahead < forecast.rowsAhead(); ahead++) {
            int row = forecast.origin() + 1 + ahead;
            for (String id : forecast.extrapolated()[row] ? Set.<String>of() : departures.keySet()) {
                Track track = forecast.track(id).orElseThrow();
                double doubt = Errors.rootMeanSquare(Vectors.across(Objects.requireNonNull(departures.get(id)), ahead));
                double slope = track.paths().uncertainty().scale().slopeAt(Math.abs(track.value()[row]));
                if (doubt > Thresholds.NEGLIGIBLE * model.usual(id).spread()
                        && share * doubt * slope > 2 * track.paths().deviations()[ahead]) {
                    return Optional.of(
                            "First at " + forecast.time().label(row)
                                    + ", the forecast leans on effects that the history leaves in doubt, as when drivers that always moved together part. The band is wider there.");
                }
            }
        }
        return Optional.empty();
    }
}
