package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.BeyondTheData;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.NoiseFit;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.solver.Objective;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LearnedLink;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;

/**
 * A rough fit of a graph, cheap enough to try hundreds of graphs with: one free run with few knots, begun from the fit
 * of a similar graph. Its noise is learned when it is first asked for.
 */
public final class QuickFit {
    private static final int FIRST_STEPS = 2;
    private static final int LOOKING_STEPS = 4;
    private static final int SCREENING_STEPS = 5;
    private static final int THOROUGH_STEPS = 10;
    private static final int FRESH_STARTS = 3;
    private static final double EARLIER_SHARE = 0.67;
    private static final double PULL = 0.1;
    private static final double ASSUMED_PERSISTENCE = 5;

    private final FitProblem problem;
    private final Constants constants;
    private final Fitter fitter;
    private final double[][] residuals;
    private @Nullable NoiseModel noise;
    /** Not under the noise's lock, so that two threads can work out both at once. */
    private volatile double logErrorAhead = Double.NaN;

    private QuickFit(FitProblem problem, Constants constants, Fitter fitter) {
        this.problem = problem;
        this.constants = constants;
        this.fitter = fitter;
        residuals = fitter.trace(problem, constants, shapeFor(problem))
                .map(problem::residuals)
                .orElse(new double[0][]);
    }

    /** Fits from nothing, on all threads. The problem gains the shifts that the fit shows, and loses its wrong entries. */
    public static QuickFit of(FitProblem given, long seed, Workers workers) {
        Fitter fitter = new Fitter(workers, (constants, substeps) -> {});
        Race race = new Race(workers, fitter);
        SplittableRandom random = new SplittableRandom(seed);
        Constants found = Starts.still(given);
        for (Part part : Part.split(given)) {
            Population rough =
                    Exploration.of(part.problem(found, 1), race, fitter, random).rough();
            found = rough.lead().failed()
                    ? found
                    : part.putInto(found, rough.lead().constants());
        }
        FitProblem shifted = given.withShiftsIn(given.freeRun(found, 1));
        FitProblem screened = fitter.trace(shifted, found, shapeFor(shifted))
                .map(run -> Screening.of(shifted, run))
                .orElse(shifted);
        return new QuickFit(screened, found, fitter).refined(null, seed);
    }

    private static Recipe shapeFor(FitProblem problem) {
        Effort effort = Effort.of(problem);
        return effort.coarse(effort.straight()).withPersistence(ASSUMED_PERSISTENCE);
    }

    /** A first look at an edited graph on the same rows. One thread does it. */
    public QuickFit inheritedBy(FitProblem given) {
        FitProblem edited = given.withMeasured(problem.measured()).withShifts(problem.shifts());
        InheritedStarts starts = new InheritedStarts(edited, problem, constants);
        List<Constants> all = starts.all();
        Constants found = all.get(0);
        for (Part part : Part.split(edited)) {
            FitProblem own = part.problem(all.get(0), 1);
            if (starts.isNew(own)) {
                Recipe shape = shapeFor(own);
                ScoredFit best = all.stream()
                        .map(start -> ScoredFit.untried(part.takeFrom(start)))
                        .map(start ->
                                all.size() == 1 ? start : fitter.fit(own, start, shape.withPull(PULL), FIRST_STEPS))
                        .min(Comparator.comparingDouble(ScoredFit::score))
                        .orElseThrow();
                found = part.putInto(
                        found, fitter.fit(own, best, shape, LOOKING_STEPS).constants());
            }
        }
        return new QuickFit(edited, found, fitter);
    }

    /** Goes on until it has settled. Where the graph has more stocks than a parent, fresh starts get a chance too. */
    public QuickFit refined(@Nullable QuickFit parent, long seed) {
        Constants found = constants;
        for (Part part : Part.split(problem)) {
            FitProblem own = part.problem(found, 1);
            if (parent == null || new InheritedStarts(problem, parent.problem, parent.constants).isNew(own)) {
                boolean grew = parent != null
                        && problem.network().stateCount()
                                > parent.problem.network().stateCount();
                found = part.putInto(found, settled(own, part.takeFrom(found), grew, seed));
            }
        }
        return new QuickFit(problem, found, fitter);
    }

    private Constants settled(FitProblem own, Constants start, boolean alsoAfresh, long seed) {
        Recipe shape = shapeFor(own);
        Recipe straight = shape.withIntervals(1, 1).withPull(PULL);
        Optional<ScoredFit> fresh = Starts.draw(own, alsoAfresh ? FRESH_STARTS : 0, new SplittableRandom(seed)).stream()
                .map(drawn -> fitter.fit(own, ScoredFit.untried(drawn), straight, SCREENING_STEPS))
                .min(Comparator.comparingDouble(ScoredFit::score))
                .map(fit -> fitter.fit(own, fit, shape, SCREENING_STEPS));
        ScoredFit best = Stream.concat(
                        Stream.of(fitter.fit(own, ScoredFit.untried(start), shape, SCREENING_STEPS)), fresh.stream())
                .min(Comparator.comparingDouble(ScoredFit::score))
                .orElseThrow();
        return fitter.fit(own, best, shape, THOROUGH_STEPS).constants();
    }

    public FitProblem problem() {
        return problem;
    }

    /** The logarithms of the free run's errors, summed over the outputs; infinite if it fails. */
    public double logError() {
        return residuals.length == 0 ? Double.POSITIVE_INFINITY : logErrorOf(Arrays.stream(residuals));
    }

    /** Like {@link #logError}, over the later rows of a refit to the earlier ones. */
    public double logErrorAhead() {
        if (Double.isNaN(logErrorAhead)) {
            logErrorAhead = logErrorOfRefit();
        }
        return logErrorAhead;
    }

    private double logErrorOfRefit() {
        int[] rows = problem.measuredRows();
        int cut = rows[(int) (EARLIER_SHARE * rows.length)];
        FitProblem earlier = problem.before(cut);
        Constants refit = constants;
        for (Part part : Part.split(earlier)) {
            FitProblem own = part.problem(refit, 1);
            refit = part.putInto(
                    refit,
                    fitter.fit(own, ScoredFit.untried(part.takeFrom(refit)), shapeFor(own), THOROUGH_STEPS)
                            .constants());
        }
        Candidate carriedOn = new BeyondTheData(earlier)
                .carryOn(new Candidate(Candidate.Kind.BENT_FREE, refit, NoiseFit.guess(earlier)));
        return fitter.trace(problem, carriedOn.constants(), shapeFor(problem))
                .map(run -> logErrorOf(Arrays.stream(problem.residuals(run))
                        .map(errors -> Arrays.copyOfRange(errors, cut, errors.length))))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double logErrorOf(Stream<double[]> residuals) {
        return residuals
                .filter(errors -> Errors.count(errors) > 0)
                .mapToDouble(errors -> Math.log(Errors.rootMeanSquare(errors) + Objective.LEAST_NOISE))
                .sum();
    }

    /** Of a free run that gets through; NaN where nothing was measured. The array is shared: do not write to it. */
    public double[] errorsOf(int output) {
        return residuals[output];
    }

    /** How many independent records an output's errors are worth. */
    public double independentRecords(int output) {
        return residuals.length == 0 ? 1 : Errors.count(residuals[output]) / Errors.persistence(residuals[output]);
    }

    public synchronized NoiseModel noise() {
        if (noise == null) {
            NoiseModel learned = NoiseFit.guess(problem);
            for (Part part : Part.split(problem)) {
                learned = learned.joinedWith(
                        NoiseFit.learn(part.problem(constants, 1), substeps(), part.takeFrom(constants)));
            }
            noise = learned;
        }
        return noise;
    }

    /** Under some noise; nothing if the run fails. */
    public Optional<FilteredRun> filteredWith(NoiseModel model) {
        return FilteredRun.fromFirstReadings(problem, substeps(), constants, model);
    }

    /** Under its own noise: of this fit, or of one by innovations that begins from it, whichever is lower. */
    public double deviance() {
        double free = filteredWith(noise()).map(FilteredRun::deviance).orElse(Double.POSITIVE_INFINITY);
        if (Part.split(problem).size() > 1) {
            return free;
        }
        InnovationFitter fitting = new InnovationFitter(problem, fitter, shapeFor(problem));
        return Math.min(
                free, fitting.deviance(fitting.fitBoth(new NoisyFit(ScoredFit.untried(constants), noise()), Set.of())));
    }

    /** The deviance that a link's first input saves, measured as a link's finding is. */
    public double supportOf(String linkId) {
        for (Part part : Part.split(problem)) {
            FitProblem own = part.problem(constants, 1);
            int link = own.links().stream().map(LearnedLink::id).toList().indexOf(linkId);
            if (link >= 0) {
                InnovationFitter fitting = new InnovationFitter(own, fitter, shapeFor(own));
                NoisyFit with =
                        fitting.fitBoth(new NoisyFit(ScoredFit.untried(part.takeFrom(constants)), noise()), Set.of());
                return ArrowRemoval.of(fitting, fitting.fitFunctions(with, Set.of()), new LinkInput(link, 0), Set.of())
                        .cost();
            }
        }
        return 0;
    }

    public Candidate asCandidate() {
        return new Candidate(Candidate.Kind.BENT_FREE, constants, noise());
    }

    public int substeps() {
        return shapeFor(problem).substeps();
    }
}
