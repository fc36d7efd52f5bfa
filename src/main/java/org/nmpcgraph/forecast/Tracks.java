package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Draws;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Structure;
import org.nmpcgraph.series.Column;

/** Joins the members' runs into one track for each parameter: their pooled value, and the paths around it. */
final class Tracks {
    /** A forecast has about so many values in all its paths, within bounds on their number. */
    private static final int VALUES = 200_000;

    private static final int FEWEST_PATHS = 100;
    private static final int MOST_PATHS = 1000;

    private final Model model;
    private final Structure structure;
    private final double[] times;
    private final int origin;
    private final List<MemberRun.Future> onMean;
    private final DriverRuns driverRuns;
    private final Map<String, List<double[]>> doubts;

    /** The times are on the model's clock, and the doubts are the departures of {@link DrawRuns}. */
    Tracks(
            Model model,
            double[] times,
            int origin,
            List<MemberRun.Future> onMean,
            DriverRuns driverRuns,
            Map<String, List<double[]>> doubts) {
        this.model = model;
        structure = new Structure(model.graph());
        this.times = times;
        this.origin = origin;
        this.onMean = onMean;
        this.driverRuns = driverRuns;
        this.doubts = doubts;
    }

    Track of(Parameter parameter, double[] measured) {
        List<MemberRun.Future> giving = onMean.stream()
                .filter(future -> future.member().gives(parameter))
                .toList();
        List<double[]> members =
                giving.stream().map(future -> future.valuesOf(parameter)).toList();
        String variable = structure.originOf(parameter.id());
        Pool pool = model.poolFor(
                structure,
                variable,
                giving.stream().map(future -> future.member().member()).toList());
        double[] mean = pool.ofSeries(members);
        Range range = model.rangeOf(structure, parameter.id());
        double[][] runs = runsOf(parameter, members, pool, mean, range);
        Uncertainty uncertainty = uncertaintyOf(parameter);
        double[] deviations = IntStream.range(origin + 1, times.length)
                .mapToDouble(row -> uncertainty.errorAt(times[row] - times[origin]))
                .toArray();
        return banded(parameter, measured, mean, new Paths(runs, deviations, uncertainty, range));
    }

    /** The paths cover the last of the rows. */
    static Track banded(Parameter parameter, double[] measured, double[] mean, Paths paths) {
        double[] low = Column.blank(mean.length);
        double[] high = Column.blank(mean.length);
        // A few extreme paths can pull the mean out of the band, which then reaches to it.
        paths.forEachRow((ahead, values) -> {
            int row = mean.length - paths.rows() + ahead;
            low[row] = Math.min(mean[row], Errors.percentile(values, Paths.TAIL));
            high[row] = Math.max(mean[row], Errors.percentile(values, 1 - Paths.TAIL));
        });
        return new Track(parameter, measured, mean, low, high, paths);
    }

    /** Where the drivers may take several paths, the mean moves to the mean over them. */
    private double[][] runsOf(Parameter parameter, List<double[]> members, Pool pool, double[] mean, Range range) {
        int rows = times.length - origin - 1;
        List<double[]> departures = driverRuns.departuresOf(parameter);
        List<double[]> drawn = doubts.getOrDefault(parameter.id(), List.of());
        int sources = departures.isEmpty() ? 2 * Draws.COUNT : departures.size();
        double[][] distinct = new double[sources][rows];
        for (int ahead = 0; ahead < rows; ahead++) {
            int row = origin + 1 + ahead;
            double moved = 0;
            for (int source = 0; source < sources; source++) {
                double ofMember = members.get(pool.memberAt((source + 0.5) / sources))[row];
                // Each draw is taken both ways.
                double doubt =
                        drawn.isEmpty() ? 0 : (source % 2 == 0 ? 1 : -1) * drawn.get(source / 2 % drawn.size())[ahead];
                double departure = departures.isEmpty() ? 0 : departures.get(source)[ahead];
                distinct[source][ahead] = range.clamp(pool.near(mean[row], ofMember + doubt) + departure);
                moved += (range.clamp(mean[row] + departure) - mean[row]) / sources;
            }
            mean[row] += moved;
        }
        double[][] runs = new double[Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, VALUES / Math.max(1, rows)))][];
        Arrays.setAll(runs, path -> distinct[path % sources]);
        return runs;
    }

    /** With no past errors of its own, a parameter is taken to be off by the same share of its spread as the first output. */
    private Uncertainty uncertaintyOf(Parameter parameter) {
        return Stream.concat(Stream.of(parameter), structure.namesOf(parameter.id()).stream())
                .flatMap(name -> Stream.ofNullable(model.uncertainty().get(name.id())))
                .findFirst()
                .orElseGet(() -> {
                    Map.Entry<String, Uncertainty> first =
                            model.uncertainty().entrySet().iterator().next();
                    Scale ofOutput = model.usual(structure, structure.originOf(first.getKey()));
                    double spread = model.usual(structure, structure.originOf(parameter.id()))
                            .spread();
                    return first.getValue().plainAround(ofOutput.center(), spread / ofOutput.spread());
                });
    }
}
