package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Joins the members' runs into one track for each parameter: their pooled value, and the paths around it.
 *
 * @param times on the model's clock
 * @param draws the departures of {@link DrawRuns}
 * @param asLikely the first member's futures from other estimates that a record's own rows leave open
 */
record Tracks(
        Model model,
        double[] times,
        int origin,
        List<MemberFuture> onMean,
        DriverRuns driverRuns,
        Map<String, List<double[]>> draws,
        List<MemberFuture> asLikely) {

    /** Past errors already hold much of the doubt about members and functions, so a path takes only this share of it. */
    static final double UNSEEN_SHARE = 0.5;

    /** The widening is that of {@link Extrapolation}. */
    Track of(Parameter parameter, double[] measured, double[] widening) {
        Voices voices = Voices.of(model, parameter, onMean);
        double[] mean = voices.pooled();
        Range range = model.rangeOf(parameter.id());
        double[][] runs = runsOf(parameter, voices, mean, range);
        Uncertainty uncertainty = uncertaintyOf(parameter);
        double[] errors =
                Vectors.of(times.length, row -> widening[row] * uncertainty.errorAt(times[row] - times[origin]));
        double[] deviations = Arrays.copyOfRange(errors, origin + 1, errors.length);
        return Track.banded(parameter, measured, mean, new Paths(runs, deviations, uncertainty, range));
    }

    /** Where the drivers may take several paths, the mean moves to the mean over them. */
    private double[][] runsOf(Parameter parameter, Voices voices, double[] mean, Range range) {
        int rows = times.length - origin - 1;
        List<double[]> departures = driverRuns.of(parameter);
        List<double[]> ofFunctions = draws.getOrDefault(parameter.id(), List.of());
        List<double[]> ofRecord = asLikely.stream()
                .map(own -> own.departureFrom(voices.values().get(0), parameter))
                .toList();
        int count = Paths.countFor(rows);
        int sources = departures.isEmpty() ? 2 * Model.DRAWS : departures.size();
        // A long forecast shares its runs among the paths, to save memory.
        double[][] distinct = new double[(long) count * rows <= Paths.VALUES ? count : sources][rows];
        for (int ahead = 0; ahead < rows; ahead++) {
            int row = origin + 1 + ahead;
            for (int run = 0; run < distinct.length; run++) {
                int source = run * sources / distinct.length;
                int member = voices.pool().memberAt((source + 0.5) / sources);
                // The null owes nothing to the graph's functions.
                boolean withGraph = voices.futures().get(member).member().withGraph();
                double doubt = voices.values().get(member)[row]
                        - mean[row]
                        + (withGraph ? drawOf(ofFunctions, run, ahead) : 0);
                double value =
                        voices.pool().near(mean[row], mean[row] + UNSEEN_SHARE * doubt + drawOf(ofRecord, run, ahead));
                distinct[run][ahead] = range.clamp(
                        value + (departures.isEmpty() ? 0 : departures.get(source)[ahead]));
            }
            double[] onPaths = Vectors.map(Vectors.across(departures, ahead), own -> range.clamp(mean[row] + own));
            mean[row] = departures.isEmpty() ? mean[row] : StatUtils.mean(onPaths);
        }
        return Vectors.table(count, path -> distinct[path * distinct.length / count]);
    }

    /** Each draw is taken both ways. */
    private static double drawOf(List<double[]> draws, int run, int ahead) {
        return draws.isEmpty() ? 0 : (run % 2 == 0 ? 1 : -1) * draws.get(run / 2 % draws.size())[ahead];
    }

    /**
     * With no past errors of its own, a parameter is taken to be off by the same share of its spread as the first
     * output.
     */
    private Uncertainty uncertaintyOf(Parameter parameter) {
        Map.Entry<String, Uncertainty> first =
                model.uncertainty().entrySet().iterator().next();
        Scale ofFirst = model.usual(first.getKey());
        double factor = model.usual(parameter.id()).spread() / ofFirst.spread();
        return model.measuredNameOf(parameter)
                .map(model.uncertainty()::get)
                .orElseGet(() -> first.getValue().plainAround(ofFirst.center(), factor));
    }
}
