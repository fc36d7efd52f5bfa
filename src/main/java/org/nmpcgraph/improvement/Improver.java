package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Hindcasts;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.QuickFit;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Table;

/** Looks for a better graph, or for one at all: the one way in for the window, the command line and programs. */
public final class Improver {
    /** An edit that a search has made, with its result. */
    private record Made(Edit edit, Change change) {}

    private final Graph start;
    private final SearchRows rows;
    private final Workers workers;
    private final ProgressFeed feed;
    private final SearchListener listener;
    private final List<Made> made = new ArrayList<>();
    private Graph graph;
    private double firstError = Double.NaN;
    private double error = Double.NaN;

    private Improver(Graph graph, SearchRows rows, Workers workers, SearchListener listener) {
        start = graph;
        this.graph = graph;
        this.rows = rows;
        this.workers = workers;
        this.listener = listener;
        feed = new ProgressFeed(workers, listener);
    }

    /**
     * Takes a few times as long as a calibration, on threads of its own. If it is stopped, it keeps what it has.
     *
     * @throws InputException if the graph is ill formed or the data do not suit it
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Improvement improve(Graph graph, Table table, CalibrationOptions options, SearchListener listener) {
        WellFormedness.require(graph);
        SearchRows rows = new SearchRows(graph, table);
        try (Workers workers = new Workers(options, listener)) {
            return new Improver(graph, rows, workers, listener).search(options.seed());
        }
    }

    /** Like {@link #improve}, from a graph in which each of the named columns only falls back to its usual level. */
    public static Improvement draft(
            Table table, List<String> predicted, CalibrationOptions options, SearchListener listener) {
        return improve(FirstDraft.of(table, predicted), table, options, listener);
    }

    private Improvement search(long seed) {
        try {
            feed.begin("Fitting the graph as it is");
            QuickFit fit = QuickFit.of(rows.problemFor(graph).before(rows.firstHeldBack()), seed, workers);
            error = heldBackErrorOf(graph, fit);
            firstError = error;
            feed.begin("Trying edits");
            if (Double.isFinite(fit.logError())) {
                new GraphSearch(graph, fit, rows, workers, seed, feed::advance, this::note).run();
            }
        } catch (Stopped stopped) {
            // What has been accepted stands.
        }
        feed.finish();
        return new Improvement(graph, changes(), firstError, error, workers.stopped(), notes());
    }

    private double heldBackErrorOf(Graph of, QuickFit fit) {
        FitProblem all = rows.problemFor(of).withShifts(fit.problem().shifts());
        double heldBack = Hindcasts.errorOf(
                new Ensemble.Trial(
                        List.of(fit.asCandidate()),
                        fit.substeps(),
                        new Stretch(rows.firstHeldBack(), all.timeline().rows())),
                all,
                workers);
        feed.update(
                all.outputs(),
                all.outputs().stream().mapToDouble(output -> heldBack).toArray());
        return heldBack;
    }

    private void note(Edit edit, QuickFit fit) {
        double after = heldBackErrorOf(edit.graph(), fit);
        Graph before = graph;
        if (!made.isEmpty() && edit.replaces(made.get(made.size() - 1).edit())) {
            error = made.remove(made.size() - 1).change().errorBefore();
            before = made.isEmpty() ? start : made.get(made.size() - 1).change().graph();
        }
        graph = edit.graph();
        made.add(new Made(
                edit, new Change(edit.kind(), edit.sentence(), differences(before, graph), graph, error, after)));
        error = after;
        listener.onChanges(changes());
    }

    private List<Change> changes() {
        return made.stream().map(Made::change).toList();
    }

    private static List<String> differences(Graph before, Graph after) {
        return Stream.concat(after.components().stream(), before.components().stream())
                .map(Component::id)
                .distinct()
                .filter(id -> !before.find(id).equals(after.find(id)))
                .toList();
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(rows.columns().notes());
        if (!rows.showShapes()) {
            notes.add("On so few rows, only new columns and flipped arrows are tried.");
        }
        if (rows.columns().usable().size() > NewCauses.MOST_FITTED) {
            notes.add(
                    "The " + rows.columns().usable().size() + " columns are screened first, and in each round only the "
                            + NewCauses.MOST_FITTED + " most promising are fitted.");
        }
        List<String> added = graph.parameters().stream()
                .filter(driver -> driver.isDriver()
                        && start.find(driver.id()).isEmpty()
                        && !CalendarDrivers.isCalendar(graph, driver))
                .map(Labels::nameOf)
                .toList();
        if (!added.isEmpty()) {
            notes.add(
                    "The data show that " + Labels.list(added) + (added.size() == 1 ? " helps" : " help")
                            + " to forecast, which does not prove a cause. A forecast needs future values of each driver, or takes them as unknown.");
        }
        return notes;
    }
}
