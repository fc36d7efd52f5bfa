package org.nmpcgraph.calibration.scoring;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/**
 * The same model with no graph: each output by its own patterns and disturbances alone.
 *
 * @param members fitted to all that is known of one series
 */
public record NullModel(RollingOrigins origins, Weighted members) {
    /**
     * Fits one series, which is NaN in the rows to be forecast. The parameter gives its range and choices.
     *
     * @param records the times of each; the values run through all of them
     * @param holidays as a graph has them
     */
    public static NullModel of(
            Parameter series, List<TimeAxis> records, double[] known, String holidays, Runnable checkpoint) {
        // An output needs an input. The null never looks at it.
        Parameter output =
                Parameter.of("series", "series").withRange(series.range()).withPatterns(series.patterns());
        Graph graph = new Graph(
                        "",
                        List.of(
                                output.withInput("itself"),
                                Coupling.of("itself", Coupling.Kind.INTEGRATIVE, Variant.PLUS_MINUS, "series")))
                .withHolidays(holidays);
        Map<String, BoundData> data = new LinkedHashMap<>();
        int first = 0;
        for (TimeAxis time : records) {
            Column own = new Column("series", "", Arrays.copyOfRange(known, first, first + time.size()));
            data.put(Integer.toString(first), BoundData.of(graph, new Table(time, List.of(own))));
            first += time.size();
        }
        RollingOrigins origins = RollingOrigins.of(new History(graph, data, Map.of(), List.of()), RollingOrigins.FOLDS);
        Fitter fitter = new Fitter(checkpoint);
        Weighted tried = Weighted.of(specificationsFor(origins.history()).parallelStream()
                .map(specification -> tried(specification, List.of(), origins, fitter))
                .toList());
        List<Candidate> finished = tried.candidates().parallelStream()
                .map(candidate -> candidate.finished(origins, fitter))
                .toList();
        return new NullModel(origins, new Weighted(finished, tried.weights()));
    }

    public static List<Specification> specificationsFor(History history) {
        return Stream.of(false, true)
                .filter(inPercent -> !inPercent || history.mayBeInPercent(false))
                .flatMap(inPercent -> specificationsOn(inPercent).stream())
                .toList();
    }

    public static List<Specification> specificationsOn(boolean inPercent) {
        return Stream.of(Specification.Remainder.FADING, Specification.Remainder.WANDERING)
                .map(remainder -> new Specification(false, inPercent, remainder, false))
                .toList();
    }

    /** With any further regressors. */
    public static Candidate tried(
            Specification specification, List<RegressorGroup> further, RollingOrigins origins, Fitter fitter) {
        FitProblem problem =
                origins.history().problem(false, specification.inPercent()).withRegressors(further);
        return Candidate.tried(specification, problem, Fit.untried(Starts.still(problem), 1), origins, fitter);
    }

    /** A member's problem, with its patterns. */
    public FitProblem problemOf(Candidate member) {
        return origins.whole().complete(member.problem(), member.specification());
    }

    /** For each span, the pooled forecast from these measurements, which may go further than those that were fitted. */
    public List<double[]> forecast(double[] measured, List<Fold.Span> spans) {
        List<Scorecard> cards = members.candidates().stream()
                .map(member -> {
                    FitProblem problem = problemOf(member);
                    double[][] scores = {problem.network().scaling().scores("series", measured)};
                    return new Scorecard(
                            origins.history(), Hindcast.allOf(problem.withMeasured(scores), member.latest(), spans));
                })
                .toList();
        return Scorecard.pooled(cards, members.weights()).hindcasts().stream()
                .map(hindcast -> hindcast.values()[0])
                .toList();
    }
}
