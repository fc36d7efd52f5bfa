package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.FitSettings;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.calibration.fitting.Race;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Steering;

/**
 * Forward selection: every edit gets a first look, the most promising are scored from the rolling origins, and the best
 * that the rule accepts is made. Edits that did poorly are looked at again only when nothing else is left.
 */
final class GraphSearch {
    /** The search ends after this many first looks. Scoring a graph counts as several. */
    private static final int BUDGET = 200;

    private static final int SCORING_COST = 8;

    /** Of the edits that have been looked at before, so many of the best get another look in each round. */
    private static final int RECALLED = 6;

    /** Graphs are scored so many at a time, whatever the number of threads. */
    private static final int AT_A_TIME = 2;

    private record Look(Edit edit, FirstLook look, double promise) {}

    private record Scored(Edit edit, ScoredGraph graph, Standing standing) {}

    /** What an edit's last look showed, and after how many accepted edits that was. */
    private record Promise(double size, int changes) {}

    private final SearchRows rows;
    private final Workers workers;
    private final Fitter fitter;
    private final long seed;
    private final DoubleConsumer progress;
    private final BiConsumer<Edit, ScoredGraph> onAccepted;
    private final Map<String, Promise> promises = new HashMap<>();
    private ScoredGraph present;
    private int spent;
    private int changes;

    /** The progress is told each share of the budget that is spent. */
    GraphSearch(
            ScoredGraph start,
            SearchRows rows,
            Workers workers,
            long seed,
            DoubleConsumer progress,
            BiConsumer<Edit, ScoredGraph> onAccepted) {
        present = start;
        this.rows = rows;
        this.workers = workers;
        this.seed = seed;
        this.progress = progress;
        this.onAccepted = onAccepted;
        fitter = new Fitter(workers::checkpoint);
    }

    /** The user or the time limit may stop it. */
    void run() {
        // Columns whose future will not be known come last, since at first look a twin of the output beats any cause.
        do {
            boolean improved = true;
            while (spent < BUDGET && improved) {
                improved = improveOnce(false);
            }
        } while (present.graph().steering().columns().containsValue(Steering.ColumnUse.UNKNOWN) && improveOnce(true));
    }

    private boolean improveOnce(boolean ofUnknown) {
        FirstLook asItIs = FirstLook.at(present.graph(), present, rows, fitter);
        if (asItIs.errors().length == 0) {
            return false;
        }
        List<Edit> edits = Edits.of(present, asItIs.errors(), rows, ofUnknown);
        Stream<Edit> recalled = edits.stream()
                .filter(edit -> earlierPromiseOf(edit) > 0)
                .sorted(Comparator.comparingDouble(edit -> -earlierPromiseOf(edit)))
                .limit(RECALLED);
        List<Edit> chosen = Stream.concat(recalled, edits.stream().filter(edit -> !promises.containsKey(edit.key())))
                .limit(BUDGET / 3)
                .toList();
        List<Look> looks = new ArrayList<>(workers.map(chosen, edit -> lookAt(edit, asItIs)));
        spent += looks.size();
        looks.forEach(look -> promises.put(look.edit().key(), new Promise(look.promise(), changes)));
        looks.removeIf(look -> !(look.promise() > Standing.PRICE));
        looks.sort(Comparator.comparingDouble(look -> -look.promise()));
        Standing standing = present.standing();
        for (int from = 0; from < Math.min(looks.size(), 2 * AT_A_TIME); from += AT_A_TIME) {
            List<Scored> scored =
                    workers.map(looks.subList(from, Math.min(looks.size(), from + AT_A_TIME)), this::scored);
            spent += SCORING_COST * scored.size();
            Predicate<Scored> wins = own ->
                    ofUnknown ? own.standing.beatsByForecasts(standing) : own.standing.beats(standing, edits.size());
            scored.stream().filter(wins.negate()).forEach(own -> promises.put(own.edit.key(), new Promise(0, changes)));
            Optional<Scored> best =
                    scored.stream().filter(wins).max(Comparator.comparingDouble(own -> own.standing.gainOn(standing)));
            if (best.isPresent()) {
                accept(best.get());
                return true;
            }
        }
        return false;
    }

    private double earlierPromiseOf(Edit edit) {
        Promise promise = promises.get(edit.key());
        return promise != null && promise.changes() < changes ? promise.size() : 0;
    }

    private Look lookAt(Edit edit, FirstLook asItIs) {
        FirstLook look = FirstLook.at(edit.graph(), present, rows, fitter);
        progress.accept(1.0 / BUDGET);
        int added = Math.max(0, look.problem().links().size() - present.links());
        return new Look(edit, look, asItIs.logError() - look.logError() - Standing.PRICE * added);
    }

    /** Where the graph has a new stock, fresh starts get a chance too. */
    private Scored scored(Look look) {

        FitProblem problem = look.look().problem();
        Fit fit = look.look().fit();
        if (look.look().hasNewStock()) {
            List<Fit> both = List.of(fit, new Race(workers, fitter).run(problem, 2, seed));
            fit = Fit.bestOf(workers.map(both, own -> fitter.fit(problem, own, FitSettings.ROUGH)));
            fit = Race.withAccurateSteps(problem, fit);
        }
        ScoredGraph graph =
                ScoredGraph.of(look.edit().graph(), look.look().origins(), present.inPercent(), fit, workers);

        progress.accept((double) SCORING_COST / BUDGET);
        return new Scored(look.edit(), graph, graph.standing());
    }

    /**
     * Takes links away, the least missed first, until one is needed. One that the search added is needed if the rule would
     * add it now, and one that the user drew if anything speaks for it.
     */
    void prune(Graph drawn) {
        while (rows.showShapes()) {
            FirstLook asItIs = FirstLook.at(present.graph(), present, rows, fitter);
            Predicate<Edit> wasAdded = edit -> drawn.find(edit.about()).isEmpty();
            Standing larger = present.standing();
            Optional<Scored> smaller =
                    workers.map(Edits.removalsOf(present.graph(), rows), edit -> lookAt(edit, asItIs)).stream()
                            .filter(look -> look.promise
                                    > (wasAdded.test(look.edit) ? Double.NEGATIVE_INFINITY : -Standing.PRICE / 2))
                            .max(Comparator.comparingDouble(Look::promise))
                            .map(this::scored)
                            .filter(own -> own.standing.isNoWorseThan(larger)
                                    || (wasAdded.test(own.edit) && !larger.beats(own.standing, 1)));
            if (smaller.isEmpty()) {
                return;
            }
            accept(smaller.get());
        }
    }

    private void accept(Scored scored) {
        present = scored.graph();
        changes++;
        // What has just paid may pay again, as a longer delay or one more stage.
        promises.keySet().removeIf(key -> key.startsWith(scored.edit().kind().name()));
        onAccepted.accept(scored.edit(), present);
    }
}
