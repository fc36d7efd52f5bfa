package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.Candidate;
import org.nmpcgraph.calibration.Candidate.Kind;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.NoiseFit;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.spelling.Counts;

/**
 * The default method on one problem that is fitted as a whole. It grows with the history: it fits all kinds of
 * candidate to the rows before each held-back stretch in turn, and lastly to all rows, each time going on from the fits
 * before. No trial has thus seen what it forecasts.
 */
final class Search {
    private static final int STEPS_PER_ROUND = 8;
    private static final int FILTERED_STEPS = 5;

    /** A fit whose score is more than this many times the best is refined no further. */
    private static final double GOOD_ENOUGH = 1.2;

    /** More than the best alone, since among near-equal fits the history is a poor guide to which forecasts best. */
    private static final int BENT_FREE_MEMBERS = 2;

    /** On so few rows, starts are cheap and a longer record may well favour another. */
    private static final int ROWS_EXPLORED_AGAIN = 1200;

    /** Halving the step may move an output by this share of its range at most. */
    private static final double STEP_TOLERANCE = 0.004;

    /** A fit that leads its kind. */
    private record Leader(Kind kind, Fit fit, NoiseModel noise) {}

    private final FitProblem whole;
    private final Workers workers;
    private final Fitter fitter;
    private final Race race;
    private final SplittableRandom random;
    private final ObjDoubleConsumer<String> progress;
    private @Nullable Field bentFree;
    private List<Leader> leaders = List.of();
    private int substeps = 1;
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
    }

    /** Nothing if no start runs. */
    Optional<Ensemble> run(List<Stretch> stretches) {
        List<Ensemble.Trial> trials = new ArrayList<>();
        double share = 1.0 / (stretches.size() + 1);
        for (Stretch stretch : stretches) {
            FitProblem seen = whole.before(stretch.from());
            List<Candidate> members = seen.records() > 1 ? growTo(seen, false, share) : List.of();
            if (!members.isEmpty()) {
                trials.add(new Ensemble.Trial(members, stretch));
            }
        }
        List<Candidate> members = growTo(whole, true, share);
        if (members.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Ensemble(
                whole,
                members,
                trials,
                substeps,
                leaders.get(0).fit().complexity().effectiveConstants(),
                notes()));
    }

    private List<Candidate> growTo(FitProblem problem, boolean last, double share) {
        String rows = last ? "the whole history" : "the earlier rows";
        progress.accept("Trying starts on " + rows, share / 3);
        Effort effort = Effort.of(problem);
        substeps = Math.max(substeps, effort.substeps());
        int count = problem.measuredRows().length;
        boolean explores =
                bentFree == null || (last ? exploredRows < ROWS_EXPLORED_AGAIN : count < ROWS_EXPLORED_AGAIN / 4);
        Exploration explored = explores
                ? Exploration.of(
                        problem.firstMeasuredRows(Race.EXPLORED_ROWS),
                        last || count >= ROWS_EXPLORED_AGAIN ? Math.min(2, effort.batches()) : 1,
                        race,
                        fitter,
                        random)
                : null;
        exploredRows = explores ? count : exploredRows;
        progress.accept("Shaping the functions on " + rows, share / 3);
        Field free = shape(problem, effort, explored, last);
        bentFree = free;
        List<Fit> bagged = last ? bag(problem, free) : free.fits();
        progress.accept("Learning what the graph leaves out", share / 3);
        FitProblem screened = fitter.trace(problem, free.lead().constants(), free.recipe())
                .map(run -> Screening.of(problem, run))
                .orElse(problem);
        List<Supplier<Optional<Leader>>> jobs = new ArrayList<>();
        for (Kind kind : List.of(Kind.BENT_BY_INNOVATIONS, Kind.STRAIGHT_BY_INNOVATIONS, Kind.STRAIGHT_FREE)) {
            List<Fit> starts = new ArrayList<>();
            leader(kind).ifPresent(leader -> starts.add(leader.fit()));
            if (explored != null) {
                starts.add(explored.straight().lead());
                if (kind == Kind.BENT_BY_INNOVATIONS) {
                    starts.add(free.lead());
                }
            }
            jobs.add(() -> lead(kind, kind.isByInnovations() ? screened : problem, screened, effort, starts));
        }
        bagged.stream()
                .filter(fit -> !fit.failed())
                .forEach(fit -> jobs.add(() -> Optional.of(withNoise(Kind.BENT_FREE, screened, fit))));
        leaders = workers.map(jobs, Supplier::get).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Leader::kind))
                .toList();
        return leaders.stream()
                .map(leader -> new Candidate(leader.kind(), leader.fit().constants(), leader.noise()))
                .toList();
    }

    /** The best fit, and refits that each miss a part of the history. Their mean depends less on any one episode. */
    private List<Fit> bag(FitProblem problem, Field field) {
        int folds = 4;
        List<Fit> fits = new ArrayList<>(field.fits());
        fits.addAll(workers.map(
                IntStream.range(0, folds).boxed().toList(),
                fold -> fitter.fit(
                        problem.withoutFold(fold, folds),
                        field.fits().get((fold + 1) % field.fits().size()),
                        field.recipe(),
                        STEPS_PER_ROUND)));
        return fits;
    }

    private Optional<Leader> leader(Kind kind) {
        return leaders.stream().filter(leader -> leader.kind() == kind).findFirst();
    }

    /** The bent fits that run freely: those of the rows before, and any new starts that catch up with them. */
    private Field shape(FitProblem problem, Effort effort, @Nullable Exploration explored, boolean last) {
        Field field = bentFree;
        if (explored != null) {
            Field rough = explored.rough();
            rough = race.round(problem, rough.with(rough.recipe().withSubsteps(substeps)), STEPS_PER_ROUND)
                    .cut(BENT_FREE_MEMBERS + 1, 1.3);
            rough = refine(problem, effort, rough);
            field = field == null ? rough : field.joinedWith(rough);
        }
        field = Objects.requireNonNull(field);
        if (last) {
            field = withAccurateSteps(problem, effort, refine(problem, effort, field));
        }
        return refine(problem, effort, field).cut(BENT_FREE_MEMBERS, GOOD_ENOUGH);
    }

    private Field refine(FitProblem problem, Effort effort, Field field) {
        Field fine = field.with(effort.fine(field.recipe()).withSubsteps(substeps));
        return race.round(problem, race.withMeasuredPersistence(problem, fine), STEPS_PER_ROUND)
                .cut(BENT_FREE_MEMBERS + 1, GOOD_ENOUGH);
    }

    private Optional<Leader> lead(Kind kind, FitProblem problem, FitProblem screened, Effort effort, List<Fit> starts) {
        Recipe straight = effort.straight(problem.outputs().size()).withSubsteps(substeps);
        Recipe recipe = kind.isStraight() ? straight : effort.fine(straight);
        Comparator<Fit> byScore = Comparator.comparingDouble(Fit::score);
        if (!kind.isByInnovations()) {
            Recipe free = recipe.withPersistence(
                    Objects.requireNonNull(bentFree).recipe().persistence());
            return starts.stream()
                    .map(start -> fitter.fit(problem, start, free, STEPS_PER_ROUND))
                    .min(byScore)
                    .map(fit -> starts.size() > 1 || leader(kind).isEmpty()
                            ? fitter.fit(problem, fit, free, STEPS_PER_ROUND)
                            : fit)
                    .filter(fit -> !fit.failed())
                    .map(fit -> withNoise(kind, screened, fit));
        }
        Optional<Leader> before = leader(kind);
        boolean fresh = starts.size() > 1 || before.isEmpty();
        Optional<Leader> best = starts.stream()
                .map(start -> before.filter(leader -> leader.fit() == start)
                        .orElseGet(() -> new Leader(kind, start, NoiseFit.learn(problem, substeps, start.constants()))))
                .map(start -> byInnovations(problem, recipe, start))
                .min(Comparator.comparing(Leader::fit, byScore));
        for (int round = 0; fresh && round < 2; round++) {
            best = best.map(leader -> byInnovations(problem, recipe, leader));
        }
        return best.filter(leader -> !leader.fit().failed());
    }

    /** Fits the functions under the noise, and then the noise to them. */
    private Leader byInnovations(FitProblem problem, Recipe recipe, Leader start) {
        Fit fit = fitter.fit(problem, start.fit(), recipe.byInnovations(start.noise()), FILTERED_STEPS);
        return new Leader(start.kind(), fit, NoiseFit.relearn(problem, substeps, fit.constants(), start.noise()));
    }

    private Leader withNoise(Kind kind, FitProblem problem, Fit fit) {
        workers.checkpoint();
        return new Leader(
                kind,
                fit,
                leader(kind)
                        .map(before -> NoiseFit.relearn(problem, substeps, fit.constants(), before.noise()))
                        .orElseGet(() -> NoiseFit.learn(problem, substeps, fit.constants())));
    }

    /** Shortens the step until the lead follows its equations, and not the errors of the stepping. */
    private Field withAccurateSteps(FitProblem problem, Effort effort, Field field) {
        Constants lead = field.lead().constants();
        Optional<Trajectory> run = fitter.trace(problem, lead, field.recipe());
        while (run.isPresent() && 2 * substeps <= effort.mostSubsteps()) {
            Optional<Trajectory> finer =
                    fitter.trace(problem, lead, field.recipe().withSubsteps(2 * substeps));
            if (finer.isEmpty() || areAlike(run.get(), finer.get())) {
                break;
            }
            substeps *= 2;
            run = finer;
        }
        return field;
    }

    private boolean areAlike(Trajectory coarse, Trajectory fine) {
        return Arrays.stream(whole.outputNodes()).allMatch(node -> {
            DoubleSummaryStatistics visited = Arrays.stream(fine.visited(node)).summaryStatistics();
            double change = Errors.quantile(Errors.between(coarse.of(node), fine.of(node)), 1);
            return change <= STEP_TOLERANCE * (visited.getMax() - visited.getMin());
        });
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (Effort.of(whole).fewRecords()) {
            notes.add("With only " + Counts.of(whole.records(), "record")
                    + " the functions are kept simple: straight lines and products. More data would let them bend.");
        }
        return notes;
    }
}
