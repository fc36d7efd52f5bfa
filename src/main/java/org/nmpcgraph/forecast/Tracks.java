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
import org.nmpcgraph.model.Member;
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

    /** Past errors already hold much of the doubt about members and functions, so a path takes only this share of it. */
    static final double UNSEEN_SHARE = 0.5;

    private final Model model;
    private final Structure structure;
    private final double[] times;
    private final int origin;
    private final List<MemberRun.Future> onMean;
    private final DriverRuns driverRuns;
    private final Map<String, List<double[]>> draws;
    private final List<MemberRun.Future> asLikely;

    /**
     * The times are on the model's clock.
     *
     * @param draws the departures of {@link DrawRuns}
     * @param asLikely the first member's futures from other estimates that a record's own rows leave open
     */
    Tracks(
            Model model,
            double[] times,
            int origin,
            List<MemberRun.Future> onMean,
            DriverRuns driverRuns,
            Map<String, List<double[]>> draws,
            List<MemberRun.Future> asLikely) {
        this.model = model;
        structure = new Structure(model.graph());
        this.times = times;
        this.origin = origin;
        this.onMean = onMean;
        this.driverRuns = driverRuns;
        this.draws = draws;
        this.asLikely = asLikely;
    }

    /** The members' runs on one future of the drivers, joined into one. */
    static double[] pooled(Model model, Structure structure, Parameter parameter, List<MemberRun.Future> futures) {
        return Voices.of(model, structure, parameter, futures).pooled();
    }

    /** What each of the members that give a parameter makes of it. */
    private record Voices(List<Member> members, List<double[]> values, Pool pool) {
        static Voices of(Model model, Structure structure, Parameter parameter, List<MemberRun.Future> futures) {
            List<MemberRun.Future> giving = futures.stream()
                    .filter(future -> future.member().gives(parameter))
                    .toList();
            List<Member> members =
                    giving.stream().map(future -> future.member().member()).toList();
            return new Voices(
                    members,
                    giving.stream().map(future -> future.valuesOf(parameter)).toList(),
                    model.poolFor(structure, structure.originOf(parameter.id()), members));
        }

        double[] pooled() {
            return pool.ofSeries(values);
        }
    }

    /** The widening is that of {@link Extrapolation}. */
    Track of(Parameter parameter, double[] measured, double[] widening) {
        Voices voices = Voices.of(model, structure, parameter, onMean);
        double[] mean = voices.pooled();
        Range range = model.rangeOf(structure, parameter.id());
        double[][] runs = runsOf(parameter, voices, mean, range);
        Uncertainty uncertainty = uncertaintyOf(parameter);
        double[] deviations = IntStream.range(origin + 1, times.length)
                .mapToDouble(row -> widening[row] * uncertainty.errorAt(times[row] - times[origin]))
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
    private double[][] runsOf(Parameter parameter, Voices voices, double[] mean, Range range) {
        int rows = times.length - origin - 1;
        List<double[]> departures = driverRuns.departuresOf(parameter);
        List<double[]> ofFunctions = draws.getOrDefault(parameter.id(), List.of());
        List<double[]> ofRecord = asLikely.stream()
                .map(future -> future.departureFrom(onMean.get(0), parameter))
                .toList();
        int count = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, VALUES / Math.max(1, rows)));
        int sources = departures.isEmpty() ? 2 * Draws.COUNT : departures.size();
        // A long forecast shares its runs among the paths, to save memory.
        double[][] distinct = new double[(long) count * rows <= VALUES ? count : sources][rows];
        for (int ahead = 0; ahead < rows; ahead++) {
            int row = origin + 1 + ahead;
            for (int run = 0; run < distinct.length; run++) {
                int source = run * sources / distinct.length;
                int member = voices.pool().memberAt((source + 0.5) / sources);
                // The null owes nothing to the graph's functions.
                double doubt = voices.values().get(member)[row]
                        - mean[row]
                        + (voices.members().get(member).withGraph() ? drawOf(ofFunctions, run, ahead) : 0);
                double departure = departures.isEmpty() ? 0 : departures.get(source)[ahead];
                distinct[run][ahead] = range.clamp(
                        voices.pool().near(mean[row], mean[row] + UNSEEN_SHARE * doubt + drawOf(ofRecord, run, ahead))
                                + departure);
            }
            double moved = 0;
            for (double[] departure : departures) {
                moved += (range.clamp(mean[row] + departure[ahead]) - mean[row]) / departures.size();
            }
            mean[row] += moved;
        }
        double[][] runs = new double[count][];
        Arrays.setAll(runs, path -> distinct[path * distinct.length / count]);
        return runs;
    }

    /** Each draw is taken both ways. */
    private static double drawOf(List<double[]> draws, int run, int ahead) {
        return draws.isEmpty() ? 0 : (run % 2 == 0 ? 1 : -1) * draws.get(run / 2 % draws.size())[ahead];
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
