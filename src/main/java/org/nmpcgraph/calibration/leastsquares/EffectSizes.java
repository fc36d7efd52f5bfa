package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.StepResponse;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

/** Measures how large each arrow's effect is, and how well the data determine that. */
final class EffectSizes {
    /** The jackknife leaves out each of so many folds in turn. */
    private static final int FOLDS = 6;

    /** The 95% point of Student's t for the folds, and a fifth more, since they share their noise and their smoothing. */
    private static final double JACKKNIFE_FACTOR = 1.2 * 2.015;

    /** The 95% point of the normal distribution. */
    private static final double NORMAL_FACTOR = 1.645;

    /** Roughness is relative to a function's size, so a quite flat one would be held stiff in every direction. */
    private static final double SLIGHT_SLOPE = 1e-3;

    private record Run(Constants constants, Trajectory values) {}

    private final InnovationFitter fitter;
    private final FitProblem problem;
    private final NoisyFit tested;
    private final Workers workers;
    private final Run own;
    private final Run shown;

    /** Each range also takes in the effect in the fit that the user is shown. */
    EffectSizes(InnovationFitter fitter, NoisyFit tested, Constants shown, Workers workers) {
        this.fitter = fitter;
        this.tested = tested;
        this.workers = workers;
        problem = fitter.problem();
        own = runOf(tested.constants());
        this.shown = runOf(shown);
    }

    Map<LinkInput, EffectSize> of(List<LinkInput> arrows, Predicate<LinkInput> isNeeded) {
        List<Run> refits = arrows.stream().anyMatch(isNeeded)
                ? workers.map(
                        IntStream.range(0, FOLDS).boxed().toList(),
                        fold -> runOf(fitter.on(problem.withoutFold(fold, FOLDS))
                                .fitFunctions(tested, Set.of())
                                .constants()))
                : List.of();
        List<DMatrixRMaj> covariance = new ArrayList<>();
        Constants nearlyFlat = tested.constants();
        for (LinkInput arrow : arrows.stream().filter(isNeeded.negate()).toList()) {
            double mean = Errors.mean(own.values().of(problem.network().inputOfLink(arrow.link(), arrow.input())));
            nearlyFlat = arrow.steepenedIn(arrow.flattenedIn(nearlyFlat, mean), SLIGHT_SLOPE);
        }
        Constants placed = arrows.stream().allMatch(isNeeded)
                ? nearlyFlat
                : fitter.fitter()
                        .fit(
                                problem,
                                tested.fit().withConstants(nearlyFlat),
                                fitter.shape().byInnovations(tested.noise()),
                                1,
                                Set.of(),
                                (equations, onKnots) -> equations
                                        .inverse(equations.ridge(onKnots.offsets()))
                                        .ifPresent(covariance::add))
                        .constants();
        List<EffectSize> sizes = workers.map(arrows, arrow -> {
            workers.checkpoint();
            return isNeeded.test(arrow)
                    ? byJackknife(arrow, refits)
                    : byCurvature(arrow, placed, covariance.stream().findFirst());
        });
        return IntStream.range(0, arrows.size()).boxed().collect(Collectors.toMap(arrows::get, sizes::get));
    }

    private Run runOf(Constants constants) {
        return new Run(
                constants,
                fitter.run(tested.withConstants(constants))
                        .map(FilteredRun::expected)
                        .orElseGet(
                                () -> problem.freeRun(constants, fitter.shape().substeps())));
    }

    private StepResponse responseIn(LinkInput arrow, Run run) {
        return new StepResponse(
                problem, fitter.shape().substeps(), arrow.link(), arrow.input(), run.constants(), run.values());
    }

    private EffectSize byJackknife(LinkInput arrow, List<Run> refits) {
        StepResponse response = responseIn(arrow, own);
        double[] effects = refits.stream()
                .mapToDouble(run -> response.roughlyOf(run.constants(), run.values()))
                .toArray();
        double mean = Errors.mean(effects);
        double margin = JACKKNIFE_FACTOR
                * Math.sqrt(FOLDS - 1)
                * Errors.rootMeanSquare(
                        Arrays.stream(effects).map(effect -> effect - mean).toArray());
        double effect = response.of(own.constants(), own.values());
        return sizeOf(response, effect - margin, effect + margin);
    }

    /** A flat link is flat in every fold. So it is made as much steeper as the data would still allow. */
    private EffectSize byCurvature(LinkInput arrow, Constants placed, Optional<DMatrixRMaj> covariance) {
        double[] line = arrow.lineIn(placed);
        double slope = covariance
                .map(matrix -> NORMAL_FACTOR * deviationAlong(line, placed.offsets()[arrow.link()], matrix))
                .orElse(Double.NaN);
        Run bound = new Run(arrow.steepenedIn(tested.constants(), slope), own.values());
        StepResponse response = responseIn(arrow, bound);
        double effect = response.of(bound.constants(), bound.values());
        return sizeOf(response, Math.min(0, effect), Math.max(0, effect));
    }

    /** The standard deviation of how much of a line some coefficients hold. */
    private static double deviationAlong(double[] line, int offset, DMatrixRMaj covariance) {
        double mean = Errors.mean(line);
        double variance = 0;
        double length = 0;
        for (int row = 0; row < line.length; row++) {
            length += (line[row] - mean) * (line[row] - mean);
            for (int column = 0; column < line.length; column++) {
                variance += (line[row] - mean) * (line[column] - mean) * covariance.get(offset + row, offset + column);
            }
        }
        return Math.sqrt(variance) / length;
    }

    private EffectSize sizeOf(StepResponse response, double least, double greatest) {
        double inShown = response.of(shown.constants(), shown.values());
        double low = Double.isNaN(least) ? Double.NEGATIVE_INFINITY : inShown < least ? inShown : least;
        double high = Double.isNaN(greatest) ? Double.POSITIVE_INFINITY : inShown > greatest ? inShown : greatest;
        double spread = problem.scaleOf(response.output()).spread();
        return new EffectSize(
                response.step(),
                problem.outputs().get(response.output()).id(),
                problem.network().stateCount() == 0
                        ? 0
                        : response.rowsAhead() * problem.network().scaling().timeStep(),
                low * spread,
                high * spread,
                Math.max(-low, high) / response.stepInSpreads(own.values()));
    }
}
