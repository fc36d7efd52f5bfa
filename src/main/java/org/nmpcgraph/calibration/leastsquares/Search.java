package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Candidate.Kind;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.series.spelling.Counts;

/**
 * The default method on one problem that is fitted as a whole. It grows with the history: it fits all kinds of
 * candidate to the rows before each held-back stretch in turn, and lastly to all rows, each time going on from the fits
 * before. No trial has thus seen what it forecasts.
 */
final class Search {
    private static final int STRAIGHT_STEPS = 5;

    /** Starts are tried again on the whole history, unless the first trial had this many rows to choose among them. */
    private static final int ROWS_THAT_SETTLE = 800;

    /** Each trial on fewer rows than this tries starts of its own, which is cheap. */
    private static final int FEW_ROWS = 100;

    private final FitProblem whole;
    private final Workers workers;
    private final Fitter fitter;
    private final Race race;
    private final FreeFits freeFits;
    private final Bagging bagging;
    private final SplittableRandom random;
    private final ObjDoubleConsumer<String> progress;
    private @Nullable Population bentFree;
    private List<MemberFit> members = List.of();
    private int exploredRows;

    /** The progress is told what begins, and what share of the search it is. */
    Search(
            FitProblem whole,
            Workers workers,
            Fitter fitter,
            SplittableRandom random,
            ObjDoubleConsumer<String> progress) {
        this.whole = whole;
        this.workers = workers;
        this.fitter = fitter;
        this.random = random;
        this.progress = progress;
        race = new Race(workers, fitter);
        freeFits = new FreeFits(race, fitter);
        bagging = new Bagging(whole, fitter, workers);
    }

    /** Nothing if no start runs. */
    Optional<Ensemble> run(List<Stretch> stretches) {
        List<Ensemble.Trial> trials = new ArrayList<>();
        double share = 1.0 / (stretches.size() + 1);
        for (Stretch stretch : stretches) {
            FitProblem seen = whole.before(stretch.from());
            if (seen.measuredRows().length > 1) {
                int substeps = growTo(seen, false, share);
                if (!members.isEmpty()) {
                    trials.add(new Ensemble.Trial(candidates(), substeps, stretch));
                }
            }
        }
        int substeps = growTo(whole, true, share);
        List<String> notes = Effort.of(whole).fewRecords()
                ? List.of("With only " + Counts.of(whole.measuredRows().length, "measured row")
                        + " the functions are kept simple: straight lines and products. More data would let them bend.")
                : List.of();
        return members.stream()
                .findFirst()
                .map(lead -> new Ensemble(
                        whole,
                        candidates(),
                        trials,
                        substeps,
                        lead.fit().fit().complexity().effectiveConstants(),
                        notes));
    }

    private List<Candidate> candidates() {
        return members.stream()
                .map(member -> new Candidate(
                        member.kind(), member.fit().constants(), member.fit().noise()))
                .toList();
    }

    /** Returns the substeps that the new members were fitted for. */
    private int growTo(FitProblem problem, boolean last, double share) {
        String rows = last ? "the whole history" : "the earlier rows";
        progress.accept("Trying starts on " + rows, share / 3);
        Optional<Exploration> explored = Optional.empty();
        if (bentFree == null || bentFree.lead().failed() || exploredRows < (last ? ROWS_THAT_SETTLE : FEW_ROWS)) {
            explored = Optional.of(Exploration.of(problem, race, fitter, random));
            exploredRows = problem.measuredRows().length;
        }
        progress.accept("Shaping the functions on " + rows, share / 3);
        Population free = freeFits.refine(
                problem,
                Stream.concat(
                                Stream.ofNullable(bentFree),
                                explored.stream().map(found -> freeFits.shape(problem, found.rough())))
                        .reduce(Population::joinedWith)
                        .orElseThrow());
        bentFree = last ? freeFits.withAccurateSteps(problem, free) : free;
        List<ScoredFit> fits = last ? bagging.ofBentFree(bentFree) : bentFree.fits();
        progress.accept("Learning what the graph leaves out", share / 3);
        members = fitAllKinds(
                problem,
                bentFree.recipe(),
                fits,
                explored.map(found -> found.straight().lead()));
        if (last) {
            members = bagging.withStraightRefits(members, bentFree.recipe());
        }
        return bentFree.recipe().substeps();
    }

    private List<MemberFit> fitAllKinds(
            FitProblem problem, Recipe fine, List<ScoredFit> free, Optional<ScoredFit> freshStraight) {
        FitProblem screened = fitter.trace(problem, free.get(0).constants(), fine)
                .map(run -> Screening.of(problem, run))
                .orElse(problem);
        Recipe straight = fine.withIntervals(1, 1);
        InnovationFitter bent =
                new InnovationFitter(screened, fitter, Effort.of(problem).coarse(fine));
        List<ScoredFit> bentStarts =
                freshStraight.map(fit -> List.of(fit, free.get(0))).orElse(List.of());
        List<ScoredFit> straightStarts = freshStraight.stream().toList();
        List<Supplier<Optional<MemberFit>>> jobs = new ArrayList<>(List.of(
                () -> byInnovations(Kind.BENT_BY_INNOVATIONS, bent, bentStarts),
                () -> byInnovations(
                        Kind.STRAIGHT_BY_INNOVATIONS, new InnovationFitter(screened, fitter, straight), straightStarts),
                () -> Stream.concat(before(Kind.STRAIGHT_FREE).map(NoisyFit::fit).stream(), straightStarts.stream())
                        .map(start -> fitter.fit(problem, start, straight, STRAIGHT_STEPS))
                        .min(Comparator.comparingDouble(ScoredFit::score))
                        .map(fit -> withNoise(Kind.STRAIGHT_FREE, bent, fit))));
        free.forEach(fit -> jobs.add(() -> Optional.of(withNoise(Kind.BENT_FREE, bent, fit))));
        return MemberFit.linedUp(workers.map(jobs, Supplier::get).stream().flatMap(Optional::stream));
    }

    /** The best fit of a kind on fewer rows. */
    private Optional<NoisyFit> before(Kind kind) {
        return members.stream()
                .filter(member -> member.kind() == kind)
                .map(MemberFit::fit)
                .findFirst();
    }

    /** A fresh start is far from its noise, so after one the best gets a second turn. */
    private Optional<MemberFit> byInnovations(Kind kind, InnovationFitter fitting, List<ScoredFit> freshStarts) {
        return Stream.concat(before(kind).stream(), freshStarts.stream().map(fitting::withOwnNoise))
                .map(start -> fitting.fitBoth(start, Set.of()))
                .min(Comparator.comparingDouble(fit -> fit.fit().score()))
                .map(best -> new MemberFit(kind, freshStarts.isEmpty() ? best : fitting.fitBoth(best, Set.of())));
    }

    private MemberFit withNoise(Kind kind, InnovationFitter fitting, ScoredFit fit) {
        workers.checkpoint();
        return new MemberFit(
                kind,
                before(kind)
                        .map(earlier -> fitting.fitNoise(new NoisyFit(fit, earlier.noise())))
                        .orElseGet(() -> fitting.withOwnNoise(fit)));
    }
}
