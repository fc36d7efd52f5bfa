package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.model.statistics.Thresholds;

/**
 * Takes out of a broad fit what is not worth a link. The evidence keeps whatever stands out of the noise at all, which
 * does a forecast no harm but would bury the graph.
 *
 * @param choices how many columns there were to choose from
 */
record Thinning(Specification specification, int choices, Workers workers) {
    /** A weight that the data determine this far is about twice its standard error. A bend has to show more. */
    private static final double WELL_DETERMINED = 0.7;

    /** Only the columns that luck cannot explain stay, and then the weakest way of acting goes, one after another. */
    Fit of(FitProblem whole, Fit broad, List<DriverColumns> drivers) {
        Fit fit = chosen(broad.narrowed(whole), broad, drivers);
        while (true) {
            Fit present = fit;
            FitProblem problem = present.narrowed(whole);
            Optional<RegressorGroup> weakest = problem.regressors().stream()
                    .filter(group -> group.term().isEmpty())
                    .filter(own -> present.determinedOf(own)
                            < WELL_DETERMINED * Math.sqrt(own.columns().size()))
                    .min(Comparator.comparingDouble(present::determinedOf));
            if (weakest.isEmpty()) {
                return present;
            }
            fit = refitted(problem.keeping(group -> !group.equals(weakest.get())), present);
        }
    }

    /**
     * Lets the columns in one by one, the most promising first. Each is judged under the noise that is learned without
     * it: beside a few slow columns the noise looks fresh, and then any slow column seems to help.
     */
    private Fit chosen(FitProblem kept, Fit broad, List<DriverColumns> drivers) {
        List<DriverColumns> waiting = new ArrayList<>(drivers);
        waiting.removeIf(driver -> driver.groups().stream().noneMatch(broad::keeps));
        Predicate<RegressorGroup> isIn =
                group -> waiting.stream().noneMatch(own -> own.groups().contains(group));
        Fit fit = withOwnNoise(kept.keeping(isIn), broad);
        while (!waiting.isEmpty()) {
            Fit start = broad.withNoise(fit.noise());
            List<Fit> tried =
                    workers.map(waiting, own -> refitted(kept.keeping(isIn.or(own.groups()::contains)), start));
            Fit best = Fit.bestOf(tried);
            double gain = 2 * kept.measurements() * Math.log(fit.score() / best.score());
            // Each column has been tried in many ways.
            if (gain < Thresholds.luckAmong(choices * DriverColumns.WAYS)) {
                break;
            }
            waiting.remove(tried.indexOf(best));
            fit = withOwnNoise(kept.keeping(isIn), best);
        }
        return fit;
    }

    private Fit withOwnNoise(FitProblem problem, Fit start) {
        return refitted(problem, NoiseFit.learn(problem, refitted(problem, start), true));
    }

    /** The first step settles the priors, and the second the weights under them. */
    private Fit refitted(FitProblem problem, Fit start) {
        Fitter fitter = new Fitter(workers::checkpoint);
        FitSettings settings = specification.settings().withSteps(1);
        return fitter.fit(problem, fitter.fit(problem, start, settings), settings);
    }
}
