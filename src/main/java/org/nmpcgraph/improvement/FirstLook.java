package org.nmpcgraph.improvement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Guidance;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;

/**
 * A rough fit of a graph, cheap enough to try hundreds with: one free run over the early rows, begun from the fit of a
 * similar graph. The calendar of that fit is taken as it is.
 *
 * @param errors for each output and row; none if the run fails
 */
record FirstLook(RollingOrigins origins, FitProblem problem, Fit fit, double[][] errors, boolean hasNewStock) {
    private static final FitSettings SETTINGS = FitSettings.of(Guidance.FREE, FitSettings.Flexibility.COARSE)
            .withSteps(3)
            .keepingPriors();

    static FirstLook at(Graph graph, ScoredGraph parent, SearchRows rows, Fitter fitter) {
        RollingOrigins origins = rows.originsFor(graph);
        FitProblem problem = lessCalendar(origins.history().problem(true, parent.inPercent()), parent);
        Fit inherited = Fit.untried(
                parent.free().first().constants(), parent.free().first().substeps());
        InheritedStarts starts = new InheritedStarts(problem, parent.free().problem(), inherited);
        FitSettings pulled = FitSettings.of(Guidance.LOOSELY_PULLED, SETTINGS.flexibility())
                .withSteps(2)
                .keepingPriors();
        Fit start = starts.hasNewStock()
                ? Fit.bestOf(starts.all().stream()
                        // A swing that is out of step teaches a free run nothing.
                        .map(own -> starts.swings()
                                ? fitter.fit(
                                        problem,
                                        own,
                                        FitSettings.of(Guidance.PULLED, FitSettings.Flexibility.STRAIGHT)
                                                .keepingPriors())
                                : own)
                        .map(own -> fitter.fit(problem, own, pulled))
                        .toList())
                : starts.all().get(0);
        Fit fit = fitter.fit(problem, start, SETTINGS);
        double[][] errors = fitter.run(problem, fit, Guidance.FREE).stream()
                .flatMap(run -> IntStream.range(0, problem.outputs().size())
                        .mapToObj(output -> run.eachOf(output, ExtendedKalmanFilter.Update::innovation)))
                .toArray(double[][]::new);
        return new FirstLook(origins, problem, fit, errors, starts.hasNewStock());
    }

    /**
     * Where the parent forecasts better with its own patterns, their sharp shapes are taken off. A trend or a plain wave
     * is fitted anew, since it may stand in for a cause.
     */
    private static FitProblem lessCalendar(FitProblem whole, ScoredGraph parent) {
        FitProblem seen = whole.without(parent.origins().first().unseen());
        Candidate filtered = parent.filtered();
        if (parent.free().logError() < filtered.logError()) {
            return seen;
        }
        Map<Boolean, List<RegressorGroup>> isRefitted =
                parent.origins().first().complete(whole, filtered.specification()).regressors().stream()
                        .filter(filtered.first()::keeps)
                        .collect(Collectors.partitioningBy(
                                group -> group.columns().size() <= 2));
        List<Gauge> gauges = seen.withRegressors(isRefitted.getOrDefault(false, List.of()))
                .gauges(filtered.first().weights());
        return seen.withMeasured(gauges.stream()
                        .map(gauge -> Errors.between(gauge.values(), gauge.patterns()))
                        .toArray(double[][]::new))
                .withRegressors(isRefitted.getOrDefault(true, List.of()));
    }

    /** The logarithm of the error, on average over the outputs; infinite if the run fails. */
    double logError() {
        return Arrays.stream(errors)
                .mapToDouble(own -> Math.log(HeavyTails.deviationOf(own) + 1e-4))
                .filter(log -> !Double.isNaN(log))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
