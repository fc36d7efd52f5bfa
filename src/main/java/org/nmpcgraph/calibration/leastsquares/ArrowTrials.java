package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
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

/**
 * Refits a calibrated graph with each indicator arrow taken away and, where that does little harm, turned round.
 *
 * <p>Two fits are always compared under the noise of the one without the arrow. Were the noise learned with the arrow,
 * a driver that merely trends could take a drift for its own, and then seem sure of it.
 */
public final class ArrowTrials {
    /** A needless monotone link gains less deviance than this by chance in about 49 cases of 50. */
    public static final double NEEDED = 7;

    /** Above what makes a link needed, since every arrow of a graph gets its chance to be turned. */
    private static final double CLEARLY_BETTER = 12;

    /** On a long record, some turned arrow nearly always makes up a little for what the graph leaves out. */
    private static final double LEAST_GAIN_PER_ROW = 0.05;

    /** Arrows whose turning gains this share of the best gain do the same thing: they lie on one chain. */
    private static final double SAME_GAIN = 0.9;

    /** An arrow whose removal costs this much at first look is needed, whatever the noise. */
    private static final double PLAINLY_NEEDED = 200;

    private static final double WORTH_TURNING = 20;
    private static final int MOST_ROWS = 3000;
    private static final int MOST_TURNINGS = 3;
    private static final int FREE_STEPS = 10;

    /** A turned arrow may make a free run this much worse before the two ways of fitting are said to disagree. */
    private static final double WORSE_FREE_RUN = 1.05;

    /** Around a fit this poor the other links may have given up too, so a turned graph is also fitted afresh. */
    private static final double POOR_FIT = 0.12;

    private static final int FRESH_STARTS = 2;

    /**
     * What became of one arrow.
     *
     * @param support the deviance that it saves; for one that is not needed by itself, with those that are needed even
     *     less gone too
     * @param standsIn whether it is needed only once another arrow, which could do its work, is gone
     * @param chain if the opposite arrow does clearly better, the links whose turning does the same, its own first
     */
    public record Result(
            String linkId, int input, double support, boolean standsIn, List<String> chain, EffectSize size) {}

    private record Removal(NoisyFit fit, double cost) {}

    private record Tried(Arrow arrow, Removal alone, NoisyFit turned, double turningGain) {}

    private final FitProblem problem;
    private final Workers workers;
    private final InnovationFitter fitter;
    private final long seed;
    private final List<Arrow> arrows;
    private NoisyFit drawn;

    private ArrowTrials(
            FitProblem problem, Constants constants, NoiseModel noise, int substeps, long seed, Workers workers) {
        this.problem = problem;
        this.seed = seed;
        this.workers = workers;
        Effort effort = Effort.of(problem);
        Recipe shape = effort.coarse(effort.straight(problem.outputs().size()));
        fitter = new InnovationFitter(
                problem,
                new Fitter(workers, (ignored, steps) -> {}),
                shape.withSubsteps(Math.max(shape.substeps(), Math.min(substeps, 2))));
        arrows = Arrow.allOf(problem.links());
        drawn = settled(fitter.fitNoise(new NoisyFit(Fit.untried(constants), noise)));
    }

    /** Throws {@link Stopped} if the user says so. */
    public static List<Result> run(Calibration calibration, long seed, Workers workers, DoubleConsumer progress) {
        Ensemble ensemble = calibration.ensemble();
        FitProblem problem = ensemble.problem();
        Candidate start = ensemble.best(Candidate.Kind.BENT_BY_INNOVATIONS);
        Constants shown = calibration.model().lead().constants(problem.network());
        List<Part> parts = Part.split(problem);
        Trajectory upstream = FilteredRun.of(problem, ensemble.substeps(), start.constants(), start.noise())
                .map(FilteredRun::expected)
                .orElseGet(() -> problem.freeRun(start.constants(), ensemble.substeps()));
        List<Result> results = new ArrayList<>();
        for (Part part : parts) {
            FitProblem own = part.problem(() -> upstream).firstMeasuredRows(MOST_ROWS);
            results.addAll(new ArrowTrials(
                            own, part.takeFrom(start.constants()), start.noise(), ensemble.substeps(), seed, workers)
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
        Map<Arrow, List<String>> chains = new HashMap<>();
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
            tried = workers.map(arrows, this::tryArrow);
        }
        Map<Arrow, Double> support = supportInTurn(tried);
        Map<Arrow, EffectSize> sizes = new EffectSizes(
                        fitter, drawn, chains.isEmpty() ? shown : drawn.constants(), workers)
                .of(arrows, arrow -> support.getOrDefault(arrow, 0.0) > NEEDED);
        Set<Arrow> needless = tried.stream()
                .filter(one -> one.alone().cost() <= NEEDED)
                .map(Tried::arrow)
                .collect(Collectors.toSet());
        return arrows.stream()
                .map(arrow -> new Result(
                        idOf(arrow),
                        arrow.input(),
                        support.getOrDefault(arrow, 0.0),
                        needless.contains(arrow) && support.getOrDefault(arrow, 0.0) > NEEDED,
                        chains.getOrDefault(arrow, List.of()),
                        Objects.requireNonNull(sizes.get(arrow))))
                .toList();
    }

    private String idOf(Arrow arrow) {
        return problem.links().get(arrow.link()).id();
    }

    /** The arrow nearest to a driver comes first, since that is the one that a user would turn. */
    private List<Tried> clearestChain(List<Tried> tried, Set<Arrow> turnedBefore) {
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

    private boolean readsDriver(Arrow arrow) {
        Network network = problem.network();
        return problem.timeline()
                .seriesAt(network, network.inputOfLink(arrow.link(), arrow.input()))
                .isPresent();
    }

    /** What helps from one row to the next may not help a forecast, so a free run must not speak against it. */
    private boolean runsFreelyAsWell(NoisyFit turned) {
        List<Double> errors = workers.map(
                List.of(turned, drawn),
                fit -> fitter.fitter()
                        .fit(problem, fit.fit(), fitter.shape(), FREE_STEPS)
                        .error());
        // A free run that explains little says little.
        return errors.get(0) <= WORSE_FREE_RUN * errors.get(1) || errors.get(1) > 0.7;
    }

    private Tried tryArrow(Arrow arrow) {
        Removal alone = without(drawn, arrow, Set.of());
        if (alone.cost() > WORTH_TURNING) {
            return new Tried(arrow, alone, drawn, 0);
        }
        NoisyFit turned = turned(arrow, alone.fit());
        double gain = fitter.deviance(alone.fit()) - fitter.deviance(turned) - Math.max(0, alone.cost());
        return new Tried(arrow, alone, turned, gain);
    }

    /**
     * Two arrows that can stand in for each other are each needless, but not both. So the needless ones are taken away one
     * after another, the least missed first, and each stays away only if that still costs nothing.
     */
    private Map<Arrow, Double> supportInTurn(List<Tried> tried) {
        Map<Arrow, Double> costs = new HashMap<>();
        Set<Arrow> gone = new HashSet<>();
        NoisyFit rest = drawn;
        for (Tried one : tried.stream()
                .sorted(Comparator.comparingDouble(one -> one.alone().cost()))
                .toList()) {
            Removal removal =
                    gone.isEmpty() || one.alone().cost() > NEEDED ? one.alone() : without(rest, one.arrow(), gone);
            costs.put(one.arrow(), removal.cost());
            if (removal.cost() <= NEEDED) {
                gone.add(one.arrow());
                rest = removal.fit();
            }
        }
        return costs;
    }

    /** Refits with one more input fixed at its mean. */
    private Removal without(NoisyFit with, Arrow arrow, Set<Arrow> gone) {
        int node = problem.network().inputOfLink(arrow.link(), arrow.input());
        Optional<FilteredRun> run = fitter.run(with);
        double mean =
                run.map(filtered -> Errors.mean(filtered.expected().of(node))).orElse(0.0);
        Set<Arrow> flat = new HashSet<>(gone);
        flat.add(arrow);
        NoisyFit first = fitter.fitFunctions(with.withConstants(arrow.flattenedIn(with.constants(), mean)), flat);
        double cost = fitter.deviance(first) - run.map(FilteredRun::deviance).orElse(0.0);
        if (!(cost < PLAINLY_NEEDED)) {
            return new Removal(first, cost);
        }
        NoisyFit removed =
                cost < 1 ? first : fitter.fitFunctions(fitter.fitBoth(fitter.withOwnNoise(first.fit()), flat), flat);
        if (cost < 1) {
            return new Removal(removed, cost);
        }
        NoisyFit restored = fitter.fitFunctions(with.withNoise(removed.noise()), gone);
        return new Removal(removed, fitter.deviance(removed) - fitter.deviance(restored));
    }

    private NoisyFit turned(Arrow arrow, NoisyFit removed) {
        NoisyFit best = fitter.fitFunctions(removed.withConstants(arrow.turnedIn(removed.constants())), Set.of());
        if (problem.network().stateCount() == 0 || drawn.fit().error() < POOR_FIT) {
            return best;
        }
        Recipe straight = fitter.shape().withIntervals(1, 1).withPull(Race.FIRST_PULL);
        Fit fresh = Starts.draw(problem, FRESH_STARTS, new SplittableRandom(seed)).stream()
                .map(start -> turnedAsDrawn(start, arrow))
                .map(start -> fitter.fitter().fit(problem, Fit.untried(start), straight, FREE_STEPS))
                .min(Comparator.comparingDouble(Fit::error))
                .orElseThrow();
        NoisyFit other = fitter.fitFunctions(new NoisyFit(fresh, removed.noise()), Set.of());
        return fitter.deviance(other) < fitter.deviance(best) ? other : best;
    }

    /** With this arrow turned, and those that have been turned before. */
    private Constants turnedAsDrawn(Constants start, Arrow arrow) {
        Constants turned = start;
        for (Arrow other : arrows) {
            if ((other.directionIn(start) != other.directionIn(drawn.constants())) != other.equals(arrow)) {
                turned = other.turnedIn(turned);
            }
        }
        return turned;
    }

    private NoisyFit settled(NoisyFit start) {
        return fitter.fitFunctions(fitter.fitBoth(fitter.fitBoth(start, Set.of()), Set.of()), Set.of());
    }
}
