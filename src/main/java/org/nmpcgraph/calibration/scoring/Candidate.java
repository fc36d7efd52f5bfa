package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.fitting.BeyondTheData;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Guidance;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.structure.Scaling;

/**
 * One specification, fitted to ever more of the history. Each fit goes on from the one before, so none has seen what
 * it forecasts.
 *
 * @param problem with all measurements and no patterns
 * @param first the fit that saw least
 * @param latest the fit that saw most
 * @param logError that of the card
 */
public record Candidate(
        Specification specification, FitProblem problem, Fit first, Fit latest, Scorecard card, double logError) {

    public Candidate(Specification specification, FitProblem problem, Fit first, Fit latest, Scorecard card) {
        this(specification, problem, first, latest, card, card.logError());
    }

    /** Takes it through the folds. */
    public static Candidate tried(
            Specification specification, FitProblem problem, Fit start, RollingOrigins origins, Fitter fitter) {
        Fit first = begun(specification, origins.first().seen(problem, specification), start, fitter);
        Fit fit = first;
        List<Hindcast> hindcasts = new ArrayList<>();
        for (Fold fold : origins.folds()) {
            FitProblem seen = fold.seen(problem, specification);
            fit = fold.equals(origins.first()) ? first : settled(specification, seen, fit, fitter);
            hindcasts.addAll(Hindcast.allOf(
                    fold.complete(problem, specification), BeyondTheData.carryOn(fit, seen), fold.spans()));
        }
        return new Candidate(specification, problem, first, fit, new Scorecard(origins.history(), hindcasts));
    }

    public boolean withGraph() {
        return specification.withGraph();
    }

    /** Its problem with all measurements, and the patterns that they show. */
    public FitProblem wholeIn(RollingOrigins origins) {
        return origins.whole().complete(problem, specification);
    }

    /** Takes it on to all rows. */
    public Candidate finished(RollingOrigins origins, Fitter fitter) {
        Fit last = settled(specification, wholeIn(origins), latest, fitter);
        return new Candidate(specification, problem, first, last, card, logError);
    }

    /** Of {@link #runOverAll}, plus one for each constant. It is in the user's units, so scales can be compared. */
    public double deviance(RollingOrigins origins) {
        Scaling scaling = problem.network().scaling();
        double deviance = runOverAll(origins).map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY);
        for (String id : Ids.of(problem.outputs())) {
            String variable = problem.network().structure().originOf(id);
            deviance += Arrays.stream(Errors.present(origins.history().valuesOf(id)))
                    .skip(1)
                    .map(value -> 2
                            * Math.log(scaling.of(variable).spread()
                                    / scaling.transformOf(variable).slopeAt(value)))
                    .sum();
        }
        return deviance + latest.effectiveConstants();
    }

    /** Filters all rows with the last fold's fit. Nothing if that fails. */
    public Optional<FilteredRun> runOverAll(RollingOrigins origins) {
        Fold last = origins.folds().isEmpty()
                ? origins.whole()
                : origins.folds().get(origins.folds().size() - 1);
        return FilteredRun.of(last.complete(problem, specification), latest);
    }

    /**
     * A free run may have bent the functions to make up for what it left out, so a filtered fit first straightens them. Its
     * noise is first learned on what the regressors leave, or a season would pass for a disturbance.
     */
    private static Fit begun(Specification specification, FitProblem problem, Fit raced, Fitter fitter) {
        if (!specification.isFiltered()) {
            return settled(specification, problem, raced, fitter);
        }
        FitSettings rough = specification.settings().guided(Guidance.PULLED).withSteps(1);
        Fit straightened =
                problem.isLinear() ? raced : fitter.fit(problem.withRegressors(List.of()), raced, FitSettings.CAUTIOUS);
        Fit start = fitter.fit(problem, straightened.withNoise(NoiseModel.NONE), rough);
        Fit guided = problem.isLinear()
                ? start
                : fitter.fit(
                        start.narrowed(problem),
                        NoiseFit.learn(problem, start, specification.wanders()),
                        specification.settings());
        return settled(specification, problem, NoiseFit.learn(problem, guided, specification.wanders()), fitter);
    }

    /**
     * Every regressor gets a new hearing, and then the fit goes on with those that the evidence keeps. A free run is
     * fitted with no regard to its noise, but a forecast needs that to find the state at the origin.
     */
    private static Fit settled(Specification specification, FitProblem problem, Fit start, Fitter fitter) {
        Fit heard = fitter.fit(problem, start, specification.settings().withSteps(1));
        Fit fit = fitter.fit(heard.narrowed(problem), heard, specification.settings());
        // Knots and priors are set anew in each round.
        while (fit.score() < Thresholds.SMALL_LEAD * heard.score()) {
            heard = fit;
            fit = fitter.fit(heard.narrowed(problem), heard, specification.settings());
        }
        return NoiseFit.learn(problem, fit, specification.wanders());
    }
}
