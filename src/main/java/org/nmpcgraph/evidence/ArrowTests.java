package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.NoiseFit;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.LinkInput;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.calibration.scoring.Candidate;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.Specification;
import org.nmpcgraph.function.LawFunction;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/** Refits a calibrated graph with each indicator arrow taken away and, where that does little harm, turned round. */
final class ArrowTests {
    /** A needless monotone link gains less deviance than this by chance in about 49 cases of 50. */
    static final double NEEDED = 7;

    /** Above what makes a link needed, since every arrow of a graph gets its chance to be turned. */
    private static final double CLEARLY_BETTER = 2 * Thresholds.LUCK;
    /** On a long record, some turned arrow nearly always makes up a little for what the graph leaves out. */
    private static final double LEAST_GAIN_PER_ROW = 0.05;

    /**
     * What became of one arrow.
     *
     * @param support the deviance that it saves; for one that is not needed by itself, with those that are needed even
     *     less gone too
     * @param standsIn whether it is needed only once another arrow, which could do its work, is gone
     * @param chain if the opposite arrow does clearly better, the links whose turning does the same, its own first
     */
    record Result(String linkId, int input, double support, boolean standsIn, List<String> chain, EffectSize size) {
        Result downToZero() {
            return new Result(linkId, input, support, standsIn, chain, size.downToZero());
        }
    }

    private record Tried(LinkInput arrow, ArrowRemoval alone, Fit turned, double turningGain) {}

    private final FitProblem problem;
    private final Workers workers;
    private final ArrowFitter fitter;
    private final long seed;
    private final List<LinkInput> arrows;
    private final Fit shown;
    private Fit drawn;

    private ArrowTests(FitProblem problem, Fit shown, long seed, Workers workers) {
        this.problem = problem;
        this.shown = shown;
        this.seed = seed;
        this.workers = workers;
        fitter = new ArrowFitter(problem, new Fitter(workers::checkpoint));
        arrows = LinkInput.allOf(problem.links());
        drawn = settled(shown);
    }

    /** On all rows, and on the scale of the fit that is shown. None if the user or the time limit stops them. */
    static List<Result> run(Ensemble ensemble, long seed, Workers workers, ProgressFeed feed) {
        feed.begin("Testing each link");
        Candidate lead = ensemble.lead();
        Specification tested =
                new Specification(true, lead.specification().inPercent(), Specification.Remainder.WANDERING, true);
        List<Part> parts = Part.split(ensemble.origins().whole().complete(lead.problem(), tested));
        List<Result> results = new ArrayList<>();
        Supplier<List<Result>> tests = () -> {
            for (Part part : parts) {
                workers.checkpoint();
                Fit shown =
                        lead.latest().withConstants(part.takeFrom(lead.latest().constants()));
                results.addAll(new ArrowTests(part.problem(), shown, seed, workers).tryAll());
                feed.advance(0.13 / parts.size());
            }
            return results;
        };
        return workers.unlessStopped(tests).orElse(List.of());
    }

    /** A wrong arrow distorts the rest, so the clearest is turned and all others are tried again. */
    private List<Result> tryAll() {
        if (drawn.failed()) {
            return List.of();
        }
        Map<LinkInput, List<String>> chains = new HashMap<>();
        List<Tried> tried = workers.map(arrows, this::tryArrow);
        for (List<Tried> chain = clearestChain(tried, Set.of());
                !chain.isEmpty();
                chain = clearestChain(tried, chains.keySet())) {
            chains.put(
                    chain.get(0).arrow(),
                    chain.stream().map(one -> idOf(one.arrow())).toList());
            drawn = settled(chain.get(0).turned());
            tried = workers.map(
                    tried, one -> one.alone().cost() > ArrowRemoval.PLAINLY_NEEDED ? one : tryArrow(one.arrow()));
        }
        Map<LinkInput, Double> support = supportInTurn(tried);
        EffectSizes sizes = EffectSizes.of(fitter, drawn, chains.isEmpty() ? shown : drawn, workers);
        return workers.map(tried, one -> {
            double own = support.getOrDefault(one.arrow(), 0.0) - luckOfScores(one.arrow());
            return new Result(
                    idOf(one.arrow()),
                    one.arrow().input(),
                    own,
                    one.alone().cost() <= NEEDED && own > NEEDED,
                    own > NEEDED && isContraryFormula(one.arrow())
                            ? List.of(idOf(one.arrow()))
                            : chains.getOrDefault(one.arrow(), List.of()),
                    sizes.of(one.arrow(), one.alone().cost()));
        });
    }

    /** Nothing holds a formula's learned constants to its arrows, so the fit itself may have turned one. */
    private boolean isContraryFormula(LinkInput arrow) {
        if (!(drawn.constants().functions().get(arrow.link()) instanceof LawFunction formula) || formula.size() == 0) {
            return false;
        }
        Trajectory run = fitter.valuesOf(drawn);
        double[] first = run.visited(problem.network().inputOfLink(arrow.link(), 0));
        double[] last = run.visited(
                problem.network().inputOfLink(arrow.link(), formula.axes().size() - 1));
        return formula.contraryPoint(arrow.input(), first, last).isPresent();
    }

    /** A category's scores were chosen on these very rows, so each further value saves some deviance by chance. */
    private double luckOfScores(LinkInput arrow) {
        String source = problem.links().get(arrow.link()).inputs().get(arrow.input());
        int values = problem.graph().scoresOf(source).size();
        return values <= 2 ? 0 : new ChiSquaredDistribution(values - 1).inverseCumulativeProbability(0.98) - NEEDED;
    }

    /**
     * Arrows whose turning gains much the same lie on one chain. The one nearest to a driver comes first, since that is
     * the one that a user would turn.
     */
    private List<Tried> clearestChain(List<Tried> tried, Set<LinkInput> turnedBefore) {
        double least = Math.max(CLEARLY_BETTER, LEAST_GAIN_PER_ROW * problem.measuredRows().length);
        List<Tried> better = new ArrayList<>(tried);
        better.removeIf(one -> !(one.turningGain > least) || turnedBefore.contains(one.arrow));
        double best = StatUtils.max(Vectors.of(better, Tried::turningGain));
        better.removeIf(one -> one.turningGain <= (1 - Thresholds.NOTABLE) * best);
        better.sort(Comparator.comparingDouble(one -> -one.turningGain));
        better.sort(Comparator.comparing(
                one -> problem.driverOf(one.arrow.link(), one.arrow.input()).isEmpty()));
        return better;
    }

    private String idOf(LinkInput arrow) {
        return problem.links().get(arrow.link()).id();
    }

    private Tried tryArrow(LinkInput arrow) {
        ArrowRemoval alone = ArrowRemoval.of(fitter, drawn, arrow, Set.of());
        if (alone.cost() > 3 * NEEDED) {
            return new Tried(arrow, alone, drawn, 0);
        }
        Fit turned = turned(arrow, alone.fit());
        double flatDeviance = fitter.deviance(alone.fit());
        double gain = flatDeviance - fitter.deviance(turned) - Math.max(0, alone.cost());
        if (gain > CLEARLY_BETTER) {
            // What as many more steps gain with the arrow flat is no merit of the turn.
            gain -= Math.max(0, flatDeviance - fitter.deviance(fitter.fitted(alone.fit(), Set.of(arrow))));
        }
        return new Tried(arrow, alone, turned, gain);
    }

    /**
     * Two arrows that can stand in for each other are each needless, but not both. So the needless ones are taken away
     * one after another, the least missed first, and each stays away only if that still costs nothing.
     */
    private Map<LinkInput, Double> supportInTurn(List<Tried> tried) {
        Map<LinkInput, Double> costs = new HashMap<>();
        Set<LinkInput> gone = new HashSet<>();
        Fit rest = drawn;
        for (int index : Vectors.order(Vectors.of(tried, own -> own.alone.cost()))) {
            Tried one = tried.get(index);
            ArrowRemoval removal = gone.isEmpty() || one.alone().cost() > NEEDED
                    ? one.alone()
                    : ArrowRemoval.of(fitter, rest, one.arrow(), gone);
            costs.put(one.arrow(), removal.cost());
            if (removal.cost() <= NEEDED) {
                gone.add(one.arrow());
                rest = removal.fit();
            }
        }
        return costs;
    }

    /** One wrong sign flattens a whole chain, and no link of it can then rise alone, so a chain also starts afresh. */
    private Fit turned(LinkInput arrow, Fit removed) {
        Fit near = fitter.fitted(removed.withConstants(arrow.turnedIn(removed.constants())), Set.of());
        if (problem.isLinear()) {
            return near;
        }
        FitProblem early = problem.withRegressors(List.of()).shortened();
        List<Fit> starts = Starts.draw(problem, 2, new SplittableRandom(seed));
        starts.replaceAll(
                own -> own.withConstants(turnedAsDrawn(own.constants(), arrow)).withSubsteps(removed.substeps()));
        Fit fresh = Fit.bestOf(workers.map(starts, own -> fitter.fitter().fit(early, own, FitSettings.CAUTIOUS)));
        Fit other = fitter.fitted(removed.withConstants(fresh.constants()), Set.of());
        return fitter.deviance(other) < fitter.deviance(near) ? other : near;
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

    private Fit settled(Fit start) {
        Fit heard = fitter.learned(NoiseFit.learn(problem, start, true), Set.of(), true);
        return fitter.fitted(fitter.learned(heard, Set.of(), false), Set.of());
    }
}
