package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.calibration.scoring.Specification;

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
        FitProblem problem = broad.narrowed(whole);
        Fit fit = chosen(problem, broad, drivers);
        while (true) {
            Fit present = fit;
            problem = present.narrowed(problem);
            Optional<RegressorGroup> weakest = problem.regressors().stream()
                    .filter(group -> group.term().isEmpty()
                            && present.determinedOf(group)
                                    < WELL_DETERMINED
                                            * Math.sqrt(group.columns().size()))
                    .min(Comparator.comparingDouble(present::determinedOf));
            if (weakest.isEmpty()) {
                return present;
            }
            problem = without(List.of(List.of(weakest.get())), problem);
            fit = refitted(problem, present);
        }
    }

    /**
     * Lets the columns in one by one, the most promising first. Each is judged under the noise that is learned without
     * it: beside a few slow columns the noise looks fresh, and then any slow column seems to help.
     */
    private Fit chosen(FitProblem kept, Fit broad, List<DriverColumns> drivers) {
        List<List<RegressorGroup>> waiting = drivers.stream()
                .map(driver -> driver.groups().filter(broad::keeps).toList())
                .filter(groups -> !groups.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        Fit fit = withOwnNoise(without(waiting, kept), broad);
        while (!waiting.isEmpty()) {
            Fit start = broad.withNoise(fit.noise());
            List<Fit> tried = workers.map(
                    waiting,
                    own -> refitted(
                            without(
                                    waiting.stream()
                                            .filter(other -> !other.equals(own))
                                            .toList(),
                                    kept),
                            start));
            Fit best = Fit.bestOf(tried);
            // Each column has been tried in many ways.
            if (2 * kept.measurements() * Math.log(fit.score() / best.score())
                    < Standing.luckAmong(choices * DriverColumns.WAYS)) {
                break;
            }
            waiting.remove(tried.indexOf(best));
            fit = withOwnNoise(without(waiting, kept), best);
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

    private static FitProblem without(List<List<RegressorGroup>> groups, FitProblem problem) {
        Set<String> keys =
                groups.stream().flatMap(List::stream).map(RegressorGroup::key).collect(Collectors.toSet());
        return problem.withRegressors(problem.regressors().stream()
                .filter(group -> !keys.contains(group.key()))
                .toList());
    }
}
