package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Guidance;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A rough fit of a graph, cheap enough to try hundreds with: one free run over the early rows, begun from the fit of a
 * similar graph. The calendar of that fit is taken as it is.
 *
 * @param errors for each output and row; none if the run fails
 */
record FirstLook(RollingOrigins origins, FitProblem problem, Fit fit, double[][] errors, boolean hasNewStock) {
    static FirstLook at(Graph graph, ScoredGraph parent, SearchRows rows, Fitter fitter) {
        RollingOrigins origins = rows.originsFor(graph);
        FitProblem problem = lessCalendar(origins.history(), parent);
        InheritedStarts starts = new InheritedStarts(
                problem, parent.free().problem(), parent.free().first());
        List<Fit> field = new ArrayList<>(starts.all());
        // A swing that is out of step teaches a free run nothing.
        if (starts.swings()) {
            field.replaceAll(own -> fitter.fit(problem, own, FitSettings.CAUTIOUS));
        }
        if (starts.hasNewStock()) {
            FitSettings pulled =
                    FitSettings.ROUGH.guided(Guidance.LOOSELY_PULLED).withSteps(2);
            field.replaceAll(own -> fitter.fit(problem, own, pulled));
        }
        Fit fit = fitter.fit(problem, Fit.bestOf(field), FitSettings.ROUGH.withSteps(3));
        double[][] errors = fitter.run(problem, fit, Guidance.FREE)
                .map(run -> Vectors.table(problem.outputs().size(), run::innovationsOf))
                .orElse(new double[0][]);
        return new FirstLook(origins, problem, fit, errors, starts.hasNewStock());
    }

    /**
     * Where the parent forecasts better with its own patterns, their sharp shapes are taken off. A trend or a plain wave
     * is fitted anew, since it may stand in for a cause.
     */
    private static FitProblem lessCalendar(History history, ScoredGraph parent) {
        Candidate filtered = parent.filtered();
        boolean isFree = parent.free().logError() < filtered.logError();
        FitProblem whole = history.problem(
                true, (isFree ? parent.free() : filtered).specification().inPercent());
        if (isFree) {
            return whole.without(parent.origins().first().unseen());
        }
        FitProblem kept = filtered.first().narrowed(parent.origins().first().seen(whole, filtered.specification()));
        Predicate<RegressorGroup> isSharp = group -> group.columns().size() > 2;
        List<Gauge> gauges = kept.keeping(isSharp).gauges(filtered.first().weights());
        return kept.keeping(isSharp.negate())
                .withMeasured(Vectors.table(
                        gauges.size(),
                        own -> Errors.between(
                                gauges.get(own).values(), gauges.get(own).patterns())));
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
