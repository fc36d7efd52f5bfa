package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.series.spelling.Counts;

/** The default method on one problem that is fitted as a whole: explore, refine, try on held-back stretches. */
final class Search {

    private static final int STARTS_PER_BATCH = 8;

    /** Three starts whose runs differ by less than this share of their error have found the same minimum. */
    private static final double AGREEMENT = 0.15;

    private static final int MEMBERS = 6;
    private static final int AGREEING_MEMBERS = 2;
    private static final int STEPS_PER_ROUND = 8;
    private static final int FINE_ROUNDS = 3;

    /** A fit whose score is more than this many times the best is refined no further. */
    private static final double GOOD_ENOUGH = 1.2;

    /** More than the best alone, since among near-equal fits the history is a poor guide to which forecasts best. */
    private static final int KEPT_MEMBERS = 4;

    /**
     * Errors that persist longer than this make a fit depend on which years it saw. The trials, which each missed some,
     * then join the ensemble, as in bagging.
     */
    private static final double BAGGED_PERSISTENCE = 2;

    /** Halving the step may move an output by this share of its range at most. */
    private static final double STEP_TOLERANCE = 0.004;

    private final FitProblem problem;
    private final Effort effort;
    private final List<Stretch> stretches;
    private final Workers workers;
    private final Fitter fitter;
    private final Race race;
    private final ObjDoubleConsumer<String> progress;

    /** The progress is told what begins, and what share of the search it is. */
    Search(
            FitProblem problem,
            List<Stretch> stretches,
            Workers workers,
            Fitter fitter,
            ObjDoubleConsumer<String> progress) {
        this.problem = problem;
        this.stretches = stretches;
        this.workers = workers;
        this.fitter = fitter;
        this.progress = progress;
        effort = Effort.of(problem);
        race = new Race(workers, fitter);
    }

    /** Nothing if no start runs. */
    Optional<Ensemble> run(double pull, SplittableRandom random) {
        Field field = explore(pull, random);
        if (field.lead().failed()) {
            return Optional.empty();
        }
        field = refine(field);
        if (field.lead().failed()) {
            return Optional.empty();
        }
        progress.accept("Forecasting held-back stretches", 0.15);
        List<String> notes = notes(field);
        List<Ensemble.Trial> trials = trials(field);
        List<Constants> members =
                new ArrayList<>(field.fits().stream().map(Fit::constants).toList());
        if (field.recipe().meanPersistence() > BAGGED_PERSISTENCE) {
            trials.forEach(trial -> members.add(trial.constants()));
        }
        return Optional.of(new Ensemble(
                members,
                trials,
                field.recipe().substeps(),
                field.lead().complexity().effectiveConstants(),
                notes));
    }

    private Field explore(double pull, SplittableRandom random) {
        FitProblem sample = problem.firstMeasuredRows(Race.EXPLORED_ROWS);
        progress.accept("Trying starts", 0.15);
        Field field = race.explore(sample, Starts.draw(problem, STARTS_PER_BATCH, random), effort, pull);
        // A lasting pull leaves few minima to search among.
        int batches = pull > 0 ? 1 : effort.batches();
        boolean agreed = agrees(sample, field);
        progress.accept("Trying more starts", 0.2);
        for (int batch = 1; batch < batches && !agreed; batch++) {
            field = field.joinedWith(
                    race.explore(sample, Starts.draw(problem, STARTS_PER_BATCH, random), effort, pull));
            agreed = agrees(sample, field);
        }
        return field.cut(agreed ? AGREEING_MEMBERS : MEMBERS + 2, 1.5);
    }

    private boolean agrees(FitProblem sample, Field field) {
        List<Trajectory> runs = field.fits().stream()
                .limit(3)
                .flatMap(fit -> fitter.trace(sample, fit.constants(), field.recipe()).stream())
                .toList();
        return runs.size() == 3
                && Arrays.stream(sample.outputNodes())
                        .allMatch(node -> runs.stream()
                                .allMatch(run -> Errors.trimmedRootMeanSquare(Errors.between(
                                                run.of(node), runs.get(0).of(node)))
                                        < AGREEMENT * field.lead().error()));
    }

    private Field refine(Field explored) {
        progress.accept("Shaping the functions", 0.1);
        Field field = race.round(problem, explored, STEPS_PER_ROUND).cut(MEMBERS, 1.3);
        field = field.with(effort.fine(field.recipe()));
        for (int round = 1; round <= FINE_ROUNDS; round++) {
            progress.accept("Choosing how much they bend", 0.4 / FINE_ROUNDS);
            field = race.withMeasuredPersistence(problem, round == FINE_ROUNDS ? withAccurateSteps(field) : field);
            field = race.round(problem, field, STEPS_PER_ROUND).cut(MEMBERS, GOOD_ENOUGH);
        }
        return field.cut(KEPT_MEMBERS, GOOD_ENOUGH);
    }

    /** Shortens the step until the lead follows its equations, and not the errors of the stepping. */
    private Field withAccurateSteps(Field field) {
        Recipe recipe = field.recipe();
        Optional<Trajectory> run = fitter.trace(problem, field.lead().constants(), recipe);
        while (run.isPresent() && 2 * recipe.substeps() <= effort.mostSubsteps()) {
            Recipe finer = recipe.withSubsteps(2 * recipe.substeps());
            Optional<Trajectory> finerRun = fitter.trace(problem, field.lead().constants(), finer);
            if (finerRun.isEmpty() || areAlike(run.get(), finerRun.get())) {
                break;
            }
            recipe = finer;
            run = finerRun;
        }
        return field.with(recipe);
    }

    private boolean areAlike(Trajectory coarse, Trajectory fine) {
        return Arrays.stream(problem.outputNodes()).allMatch(node -> {
            DoubleSummaryStatistics visited = Arrays.stream(fine.visited(node)).summaryStatistics();
            double change = Errors.quantile(Errors.between(coarse.of(node), fine.of(node)), 1);
            return change <= STEP_TOLERANCE * (visited.getMax() - visited.getMin());
        });
    }

    private List<Ensemble.Trial> trials(Field field) {
        return workers.map(IntStream.range(0, stretches.size()).boxed().toList(), index -> {
            Fit member = field.fits().get(index % field.fits().size());
            Fit trial = fitter.fit(problem.without(stretches.get(index)), member, field.recipe(), STEPS_PER_ROUND);
            return new Ensemble.Trial(trial.constants(), stretches.get(index));
        });
    }

    private List<String> notes(Field field) {
        List<String> notes = new ArrayList<>();
        if (effort.fewRecords()) {
            notes.add("With only " + Counts.of(problem.records(), "record")
                    + " the functions are kept simple: straight lines and products. More data would let them bend.");
        }
        List<Screening> screenings = fitter.trace(problem, field.lead().constants(), field.recipe())
                .map(run -> Fitter.screenings(problem, run))
                .orElse(List.of());
        for (int output = 0; output < screenings.size(); output++) {
            int gross = Errors.count(problem.measured()[output])
                    - Errors.count(screenings.get(output).measured());
            if (gross > 0) {
                notes.add(Labels.nameOf(problem.outputs().get(output)) + ": the fit leaves out "
                        + Counts.of(gross, "value") + " far off both the model and the rows around.");
            }
        }
        return notes;
    }
}
