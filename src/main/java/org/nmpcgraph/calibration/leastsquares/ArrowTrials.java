package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Trajectory;

/** Refits a calibrated graph with each indicator arrow taken away and, where that does little harm, turned round. */
public final class ArrowTrials {
    /** A needless monotone link gains less deviance than this by chance in about 49 cases of 50. */
    public static final double NEEDED = 7;

    /** Above what makes a link needed, since every arrow of a graph gets its chance to be turned. */
    private static final double CLEARLY_BETTER = 12;

    /** On a long record, some turned arrow nearly always makes up a little for what the graph leaves out. */
    private static final double LEAST_GAIN_PER_ROW = 0.05;

    /** Arrows whose turning gains this share of the best gain do the same thing: they lie on one chain. */
    private static final double SAME_GAIN = 0.9;

    private static final double WORTH_TURNING = 20;
    /** The tests take so many rows over the square of the arrows, within bounds, which keeps their time about even. */
    private static final int WORK = 100_000;

    private static final int FEWEST_ROWS = 750;
    private static final int MOST_ROWS = 3000;
    /** A turned arrow begins with this slope, since a function that is quite flat cannot rise. */
    private static final double FIRST_SLOPE = 0.01;

    private static final int MOST_TURNINGS = 3;
    private static final int FREE_STEPS = 10;

    /** A turned arrow may make a free run this much worse before the two ways of fitting are said to disagree. */
    private static final double WORSE_FREE_RUN = 1.05;

    /** A free run that misses this share of the spread has no say. */
    private static final double POOR_FREE_RUN = 0.6;

    /** Around a wrong arrow the other links may have given up too, so it is also fitted afresh, unless the record is longer than this and the free run is not poor. */
    private static final int ROWS_FOR_FRESH_STARTS = 600;

    private static final int FRESH_STARTS = 2;

    /**
     * What became of one arrow.
     *
     * @param support the deviance that it saves; for one that is not needed by itself, with those that are needed even
     *     less gone too
     * @param standsIn whether it is needed only once another arrow, which could do its work, is gone
     * @param followsTheClock whether it is not needed, and much of its driver is trend and season
     * @param chain if the opposite arrow does clearly better, the links whose turning does the same, its own first
     */
    public record Result(
            String linkId,
            int input,
            double support,
            boolean standsIn,
            boolean followsTheClock,
            List<String> chain,
            EffectSize size) {}

    private record Tried(LinkInput arrow, ArrowRemoval alone, NoisyFit turned, double turningGain) {}

    private final FitProblem problem;
    private final Workers workers;
    private final InnovationFitter fitter;
    private final long seed;
    private final List<LinkInput> arrows;
    private final double freeError;
    private NoisyFit drawn;

    private ArrowTrials(
            FitProblem problem, Constants constants, NoiseModel noise, Constants free, long seed, Workers workers) {
        this.problem = problem;
        this.seed = seed;
        this.workers = workers;
        Effort effort = Effort.of(problem);
        Recipe shape = effort.coarse(effort.straight());
        fitter = new InnovationFitter(problem, new Fitter(workers, (ignored, steps) -> {}), shape);
        arrows = LinkInput.allOf(problem.links());
        freeError = fitter.fitter()
                .trace(problem, free, shape)
                .map(this::meanErrorOf)
                .orElse(1.0);
        NoisyFit given = settled(fitter.fitNoise(new NoisyFit(ScoredFit.untried(constants), noise)));
        drawn = given.fit().failed() ? settled(fitter.withOwnNoise(ScoredFit.untried(free))) : given;
    }

    /** Throws {@link Stopped} if the user says so. */
    public static List<Result> run(Calibration calibration, long seed, Workers workers, DoubleConsumer progress) {
        Ensemble ensemble = calibration.ensemble();
        FitProblem problem = ensemble.problem();
        Candidate start = ensemble.best(Candidate.Kind.BENT_BY_INNOVATIONS);
        Constants shown = calibration.model().lead().constants(problem.network());
        Constants free = ensemble.best(Candidate.Kind.BENT_FREE).constants();
        List<Part> parts = Part.split(problem);
        Trajectory upstream = FilteredRun.of(problem, ensemble.substeps(), start.constants(), start.noise())
                .map(FilteredRun::expected)
                .orElseGet(() -> problem.freeRun(start.constants(), ensemble.substeps()));
        List<Result> results = new ArrayList<>();
        for (Part part : parts) {
            FitProblem all = part.problem(() -> upstream);
            int arrows = Math.max(1, LinkInput.allOf(all.links()).size());
            FitProblem own =
                    all.firstMeasuredRows(Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, WORK / (arrows * arrows))));
            results.addAll(new ArrowTrials(
                            own, part.takeFrom(start.constants()), start.noise(), part.takeFrom(free), seed, workers)
                    .tryAll(part.takeFrom(shown)));
            progress.accept(1.0 / parts.size());
        }
        return results;
    }

    /** A wrong arrow distorts the rest, so the clearest is turned and all others are tried again. */
    private List<Result> tryAll(Constants shown) {
        if (drawn.fit().failed()) {
            return List.of();
        }
        Map<LinkInput, List<String>> chains = new HashMap<>();
        List<Tried> tried = workers.map(arrows, this::tryArrow);

        for (int round = 0; round < MOST_TURNINGS; round++) {
            List<Tried> chain = clearestChain(tried, chains.keySet());
            if (chain.isEmpty()) {
                break;
            }
            chains.put(
                    chain.get(0).arrow(),
                    chain.stream().map(one -> idOf(one.arrow())).toList());
            drawn = settled(fitter.withOwnNoise(chain.get(0).turned().fit()));
            tried = workers.map(
                    tried, one -> one.alone().cost() > ArrowRemoval.PLAINLY_NEEDED ? one : tryArrow(one.arrow()));
        }
        Map<LinkInput, Double> support = supportInTurn(tried);
        Predicate<LinkInput> isNeeded = arrow -> support.getOrDefault(arrow, 0.0) > NEEDED;
        Map<LinkInput, EffectSize> sizes = new EffectSizes(
                        fitter, drawn, chains.isEmpty() ? shown : drawn.constants(), workers)
                .of(arrows, isNeeded);
        Set<LinkInput> needless = tried.stream()
                .filter(one -> one.alone().cost() <= NEEDED)
                .map(Tried::arrow)
                .collect(Collectors.toSet());
        return arrows.stream()
                .map(arrow -> new Result(
                        idOf(arrow),
                        arrow.input(),
                        support.getOrDefault(arrow, 0.0),
                        needless.contains(arrow) && isNeeded.test(arrow),
                        !isNeeded.test(arrow)
                                && TrendAndSeason.inPlaceOf(arrow, problem).isPresent(),
                        chains.getOrDefault(arrow, List.of()),
                        Objects.requireNonNull(sizes.get(arrow))))
                .toList();
    }

    private String idOf(LinkInput arrow) {
        return problem.links().get(arrow.link()).id();
    }

    /** The arrow nearest to a driver comes first, since that is the one that a user would turn. */
    private List<Tried> clearestChain(List<Tried> tried, Set<LinkInput> turnedBefore) {
        double least = Math.max(CLEARLY_BETTER, LEAST_GAIN_PER_ROW * problem.measuredRows().length);
        List<Tried> better = tried.stream()
                .filter(one -> one.turningGain() > least && !turnedBefore.contains(one.arrow()))
                .toList();
        double best = better.stream().mapToDouble(Tried::turningGain).max().orElse(0);
        return better.stream()
                .filter(one -> one.turningGain() > SAME_GAIN * best)
                .sorted(Comparator.comparing((Tried one) -> !readsDriver(one.arrow()))
                        .thenComparing(one -> -one.turningGain()))
                .dropWhile(one -> !runsFreelyAsWell(one.turned()))
                .toList();
    }

    private boolean readsDriver(LinkInput arrow) {
        Network network = problem.network();
        return problem.timeline()
                .seriesAt(network, network.inputOfLink(arrow.link(), arrow.input()))
                .isPresent();
    }

    /** What helps from one row to the next may not help a forecast, so a free run must not speak against it. */
    private boolean runsFreelyAsWell(NoisyFit turned) {
        if (!(freeError < POOR_FREE_RUN)) {
            return true;
        }
        Constants free = fitter.fitter()
                .fit(problem, turned.fit(), fitter.shape(), FREE_STEPS)
                .constants();
        return fitter.fitter()
                .trace(problem, free, fitter.shape())
                .filter(run -> meanErrorOf(run) <= WORSE_FREE_RUN * freeError)
                .isPresent();
    }

    private double meanErrorOf(Trajectory run) {
        return Arrays.stream(problem.residuals(run))
                .mapToDouble(Errors::trimmedRootMeanSquare)
                .average()
                .orElseThrow();
    }

    private Tried tryArrow(LinkInput arrow) {
        ArrowRemoval alone = ArrowRemoval.of(fitter, drawn, arrow, Set.of());
        if (alone.cost() > WORTH_TURNING || !alone.isOfFit()) {
            return new Tried(arrow, alone, drawn, 0);
        }
        NoisyFit turned = turned(arrow, alone.fit());
        double flatDeviance = fitter.deviance(alone.fit());
        double gain = flatDeviance - fitter.deviance(turned) - Math.max(0, alone.cost());
        if (gain > CLEARLY_BETTER) {
            // What as many more steps gain with the arrow flat is no merit of the turn.
            gain -= Math.max(0, flatDeviance - fitter.deviance(fitter.fitFunctions(alone.fit(), Set.of(arrow))));
        }
        return new Tried(arrow, alone, turned, gain);
    }

    /**
     * Two arrows that can stand in for each other are each needless, but not both. So the needless ones are taken away one
     * after another, the least missed first, and each stays away only if that still costs nothing.
     */
    private Map<LinkInput, Double> supportInTurn(List<Tried> tried) {
        Map<LinkInput, Double> costs = new HashMap<>();
        Set<LinkInput> gone = new HashSet<>();
        NoisyFit rest = drawn;
        for (Tried one : tried.stream()
                .sorted(Comparator.comparingDouble(one -> one.alone().cost()))
                .toList()) {
            ArrowRemoval removal = gone.isEmpty()
                            || one.alone().cost() > NEEDED
                            || !one.alone().isOfFit()
                    ? one.alone()
                    : ArrowRemoval.of(fitter, rest, one.arrow(), gone);
            costs.put(one.arrow(), removal.cost());
            if (removal.cost() <= NEEDED && removal.isOfFit()) {
                gone.add(one.arrow());
                rest = removal.fit();
            }
        }
        return costs;
    }

    private NoisyFit turned(LinkInput arrow, NoisyFit removed) {
        Constants slight = arrow.steepenedIn(arrow.turnedIn(removed.constants()), FIRST_SLOPE);
        NoisyFit best = fitter.fitFunctions(removed.withConstants(slight), Set.of());
        // One wrong sign flattens a whole chain, and no link of it can then rise alone.
        boolean startsAfresh = problem.network().stateCount() == 0
                ? !arrows.stream().allMatch(this::readsDriver)
                : problem.measuredRows().length <= ROWS_FOR_FRESH_STARTS || freeError >= POOR_FREE_RUN;
        if (!startsAfresh) {
            return best;
        }
        Recipe straight = fitter.shape().withIntervals(1, 1).withPull(Race.FIRST_PULL);
        ScoredFit fresh = Starts.draw(problem, FRESH_STARTS, new SplittableRandom(seed)).stream()
                .map(start -> turnedAsDrawn(start, arrow))
                .map(start -> fitter.fitter().fit(problem, ScoredFit.untried(start), straight, FREE_STEPS))
                .min(Comparator.comparingDouble(ScoredFit::error))
                .orElseThrow();
        NoisyFit other = fitter.fitFunctions(new NoisyFit(fresh, removed.noise()), Set.of());
        return fitter.deviance(other) < fitter.deviance(best) ? other : best;
    }

    /** With this arrow turned, and those that have been turned before. */
    private Constants turnedAsDrawn(Constants start, LinkInput arrow) {
        Constants turned = start;
        for (LinkInput other : arrows) {
            if ((other.directionIn(start) != other.directionIn(drawn.constants())) != other.equals(arrow)) {
                turned = other.turnedIn(turned);
            }
        }
        return turned;
    }

    private NoisyFit settled(NoisyFit start) {
        return fitter.fitFunctions(fitter.fitBoth(start, Set.of()), Set.of());
    }
}
