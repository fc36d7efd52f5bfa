package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.QuickFit;
import org.nmpcgraph.graph.Graph;

/**
 * Forward selection: every edit gets a first look, the most promising get a thorough fit, and the best that the referee
 * accepts is made. Edits that did poorly are looked at again only when nothing else is left.
 */
final class GraphSearch {
    /** The search ends after this many first looks. A thorough fit counts as several. */
    private static final int BUDGET = 320;

    private static final int THOROUGH_COST = 5;
    private static final int MOST_CHANGES = 10;
    private static final int MOST_LOOKS_IN_A_ROUND = 80;

    /** Of the edits that have been looked at before, so many of the best get another look in each round. */
    private static final int RECALLED = 8;

    /** Thorough fits are made so many at a time, whatever the number of threads, and up to so many in a round. */
    private static final int AT_A_TIME = 2;

    private static final int MOST_THOROUGH = 12;

    private record Look(Edit edit, QuickFit fit, double promise) {}

    /** What an edit's last look showed, and after how many accepted edits that was. */
    private record Promise(double size, int changes) {}

    private final SearchRows rows;
    private final Workers workers;
    private final long seed;
    private final DoubleConsumer progress;
    private final BiConsumer<Edit, QuickFit> onAccepted;
    private final Map<String, Promise> promises = new HashMap<>();
    private final Set<String> refused = new HashSet<>();

    private Graph graph;
    private QuickFit fit;
    private int spent;
    private int changes;

    /** The progress is told each share of the budget that is spent. */
    GraphSearch(
            Graph graph,
            QuickFit fit,
            SearchRows rows,
            Workers workers,
            long seed,
            DoubleConsumer progress,
            BiConsumer<Edit, QuickFit> onAccepted) {
        this.graph = graph;
        this.fit = fit;
        this.rows = rows;
        this.workers = workers;
        this.seed = seed;
        this.progress = progress;
        this.onAccepted = onAccepted;
    }

    /** Throws {@link Stopped} if the user or the time limit says so. */
    void run() {
        // What acts comes before how it acts: a shape that stands in for a missing cause would keep that cause out.
        boolean isDraft = graph.outputs().stream()
                .anyMatch(output -> new Outlet(graph, output).causes().isEmpty());
        while (isDraft && spent < BUDGET / 2 && improveOnce(Edit::isPlainColumn)) {
            promises.clear();
        }
        int most = changes + MOST_CHANGES;
        while (spent < BUDGET && changes < most) {
            // Before giving up, what was looked at only on earlier graphs gets a look on this one.
            if (!improveOnce(edit -> true) && !promises.values().removeIf(promise -> promise.changes() < changes)) {
                break;
            }
        }
        prune();
    }

    private boolean improveOnce(Predicate<Edit> allowed) {
        List<Edit> edits = Edits.of(graph, fit, rows).stream().filter(allowed).toList();
        Referee referee = new Referee(fit, edits.size(), workers);
        List<Edit> recalled = edits.stream()
                .filter(edit -> earlierPromiseOf(edit) > 0)
                .sorted(Comparator.comparingDouble(edit -> -earlierPromiseOf(edit)))
                .limit(RECALLED)
                .toList();
        List<Edit> chosen = Stream.concat(
                        recalled.stream(), edits.stream().filter(edit -> !promises.containsKey(edit.key())))
                .limit(MOST_LOOKS_IN_A_ROUND)
                .toList();
        List<Look> looks = new ArrayList<>(workers.map(chosen, edit -> lookAt(edit, referee)));
        spent += looks.size();
        looks.forEach(look -> promises.put(look.edit().key(), new Promise(look.promise(), changes)));
        looks.removeIf(look -> !referee.isPromising(look.edit(), look.promise()));
        // What was refused once mostly is again, and must not keep the others waiting.
        looks.sort(
                Comparator.comparing((Look look) -> refused.contains(look.edit().key()))
                        .thenComparingDouble(look -> -look.promise()));
        for (int from = 0; from < Math.min(looks.size(), MOST_THOROUGH) && spent < BUDGET; from += AT_A_TIME) {
            List<Look> some = looks.subList(from, Math.min(looks.size(), from + AT_A_TIME));
            List<Optional<Look>> passed = workers.map(some, look -> thoroughly(look, referee));
            spent += THOROUGH_COST * some.size();
            for (int index = 0; index < some.size(); index++) {
                if (passed.get(index).isEmpty()) {
                    promises.put(some.get(index).edit().key(), new Promise(0, changes));
                    refused.add(some.get(index).edit().key());
                }
            }
            Optional<Look> best =
                    passed.stream().flatMap(Optional::stream).max(Comparator.comparingDouble(Look::promise));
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

    private Look lookAt(Edit edit, Referee referee) {
        FitProblem problem = rows.problemFor(edit.graph()).before(rows.firstHeldBack());
        QuickFit edited = fit.inheritedBy(problem);
        progress.accept(1.0 / BUDGET);
        return new Look(edit, edited, referee.promiseOf(edit, edited));
    }

    private Optional<Look> thoroughly(Look look, Referee referee) {
        QuickFit refined = look.fit().refined(fit, seed);
        progress.accept((double) THOROUGH_COST / BUDGET);
        return referee.accepts(look.edit(), refined)
                ? Optional.of(new Look(look.edit(), refined, referee.meritOf(look.edit(), refined)))
                : Optional.empty();
    }

    /** Of two graphs within noise of each other, the smaller is taken. */
    private void prune() {
        Set<String> kept = new HashSet<>();
        while (true) {
            Referee referee = new Referee(fit, 1, workers);
            List<Edit> removals = Edits.removalsOf(graph, rows).stream()
                    .filter(edit -> !kept.contains(edit.key()))
                    .toList();
            List<Look> needless = workers
                    .map(removals, edit -> {
                        Look look = lookAt(edit, referee);
                        return Optional.of(look).filter(any -> referee.accepts(edit, look.fit()));
                    })
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
            if (needless.isEmpty()) {
                return;
            }
            removals.stream()
                    .filter(edit ->
                            needless.stream().noneMatch(look -> look.edit().equals(edit)))
                    .forEach(edit -> kept.add(edit.key()));
            accept(needless.get(0));
        }
    }

    private void accept(Look look) {
        graph = look.edit().graph();
        fit = look.fit();
        changes++;
        // What has just paid may pay again, as a longer delay or one more stage.
        promises.keySet().removeIf(key -> key.startsWith(look.edit().kind().name()));
        onAccepted.accept(look.edit(), fit);
    }
}
