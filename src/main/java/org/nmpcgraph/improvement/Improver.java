package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.calibration.scoring.CategoryScores;
import org.nmpcgraph.evidence.Spread;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** Looks for a better graph, or for one at all: the one way in for the window, the command line and programs. */
public final class Improver {
    /** One or more edits that a search has made in one go, with their result. */
    private record Made(List<Edit> edits, ScoredGraph result) {}

    private final Graph start;
    private final SearchRows rows;
    private final Workers workers;
    private final ProgressFeed feed;
    private final SearchListener listener;
    private final long seed;
    private double firstError = Double.NaN;

    /** The edits that the search for mechanisms has made. */
    private final List<Made> line = new ArrayList<>();

    /** That of the broad fit's graph, if it was worth having. */
    private double errorToBeat = Double.POSITIVE_INFINITY;

    /** The edits that lead to the best graph so far. */
    private List<Made> best = List.of();

    private Improver(Graph graph, SearchRows rows, long seed, Workers workers, SearchListener listener) {
        start = graph;
        this.rows = rows;
        this.seed = seed;
        this.workers = workers;
        this.listener = listener;
        feed = new ProgressFeed(workers, listener);
    }

    /**
     * Takes about as long as a few calibrations, on threads of its own. If it is stopped, it keeps what it has.
     *
     * @throws InputException if the graph is ill formed or the data do not suit it
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Improvement improve(Graph graph, Table table, CalibrationOptions options, SearchListener listener) {
        WellFormedness.require(graph);
        try (Workers workers = new Workers(options, listener)) {
            Records records = UsableRecords.of(graph, table).records();
            Graph scored = graph;
            if (!records.tables().get(0).texts().isEmpty()) {
                Graph all =
                        CategoryScores.settle(UsableColumns.withCategories(graph, records), records.table(), workers);
                scored = graph.withCategoryScores(all.categoryScores());
            }
            return new Improver(scored, new SearchRows(scored, table), options.seed(), workers, listener).result();
        }
    }

    /** Like {@link #improve}, from a graph in which each of the named columns only falls back to its usual level. */
    public static Improvement draft(
            Table table, List<String> predicted, CalibrationOptions options, SearchListener listener) {
        return improve(FirstDraft.of(table, predicted), table, options, listener);
    }

    private Improvement result() {
        workers.unlessStopped(this::search);
        feed.finish();
        Optional<ScoredGraph> last = best.stream().map(Made::result).reduce((earlier, later) -> later);
        Graph graph = last.map(ScoredGraph::graph).orElse(start).withCategoryScores(Map.of());
        return new Improvement(
                graph,
                changesOf(best),
                firstError,
                last.map(own -> own.card().error()).orElse(firstError),
                workers.stopped(),
                notes(graph));
    }

    /**
     * The broad fit gives one graph outright. A search for mechanisms sets out from its causes, and has to beat that. A
     * draft has to beat the null.
     */
    private List<Made> search() {
        feed.begin("Trying every column in many ways");
        BroadFit broad = BroadFit.of(rows.columns().allIn(start), rows, workers);
        ScoredGraph asItIs = scored(start, broad);
        firstError = asItIs.card().error();
        report(asItIs);

        BroadEdits edits = new BroadEdits(start, broad, rows);
        boolean isDraft = start.outputs().stream()
                .anyMatch(output -> new Equation(start, output).causes().isEmpty());
        Standing rival = isDraft ? asItIs.standingOfNull(workers) : asItIs.standing();
        // Two slow series may go together for long by luck, so a draft must also do better from row to row.
        Predicate<Made> isWorthIt = made ->
                made.result().standing().beats(rival, rows.columns().usable().size())
                        && (!isDraft || made.result().standing().deviance() < rival.deviance());
        made(edits.responses(), broad).filter(isWorthIt).ifPresent(made -> {
            errorToBeat = made.result().pricedError();
            offer(List.of(made));
        });
        feed.begin("Trying edits");
        made(isDraft ? edits.causes() : List.of(), broad).ifPresent(made -> accepted(made, isWorthIt));
        GraphSearch search = new GraphSearch(
                line.isEmpty() ? asItIs : line.get(0).result(),
                rows,
                workers,
                seed,
                feed::advance,
                (edit, result) -> accepted(new Made(List.of(edit), result), isWorthIt));
        search.run();
        if (best.equals(line)) {
            search.prune(start);
        }
        return best;
    }

    private Optional<Made> made(List<Edit> edits, BroadFit broad) {
        return edits.stream()
                .reduce((earlier, later) -> later)
                .map(last -> new Made(edits, scored(last.graph(), broad)));
    }

    private void accepted(Made made, Predicate<Made> isWorthIt) {
        boolean isAhead = !best.isEmpty() && best.equals(line);
        Edit edit = made.edits.get(0);
        if (!line.isEmpty() && edit.replaces(line.get(line.size() - 1).edits.get(0))) {
            line.remove(line.size() - 1);
        }
        line.add(made);
        if (isAhead
                || (line.size() == 1 && best.isEmpty() && edit.kind() == Change.Kind.REMOVAL)
                || (made.result().pricedError() < errorToBeat && isWorthIt.test(made))) {
            offer(line);
        }
    }

    private ScoredGraph scored(Graph graph, BroadFit broad) {
        return ScoredGraph.afresh(graph, rows, broad.inPercent(), seed, workers);
    }

    private void offer(List<Made> edits) {
        best = List.copyOf(edits);
        report(best.get(best.size() - 1).result());
        listener.onChanges(changesOf(best));
    }

    private void report(ScoredGraph graph) {
        List<Parameter> outputs = rows.history().outputs();
        feed.update(outputs, Vectors.of(outputs.size(), graph.card()::errorOf));
    }

    private List<Change> changesOf(List<Made> all) {
        List<Change> changes = new ArrayList<>();
        List<Graph> graphs = new ArrayList<>(List.of(start));
        Optional<Spread> spread = Optional.of(Spread.of(rows.history(), 0))
                .filter(any -> start.outputs().size() == 1);
        double error = firstError;
        for (Made made : all) {
            Change.Gain gain = new Change.Gain(error, made.result.card().error(), spread, made.edits.size());
            for (Edit edit : made.edits) {
                Graph before = graphs.get(graphs.size() - 1);
                List<Optional<Graph>> alone = graphs.stream()
                        .map(own -> own.equals(before) ? Optional.of(edit.graph()) : edit.madeIn(own))
                        .map(found -> found.map(graph -> graph.withCategoryScores(Map.of())))
                        .toList();
                Optional<Twin> twin = rows.columns().questionOn(edit.subjects().get(0));
                List<Twin> questions =
                        edit.kind() == Change.Kind.COLUMN ? twin.stream().toList() : List.of();
                changes.add(new Change(
                        edit.kind(), edit.refusal(), differences(before, edit.graph()), alone, gain, questions));
                graphs.add(edit.graph());
            }
            error = gain.errorAfter();
        }
        return changes;
    }

    private static List<String> differences(Graph before, Graph after) {
        return Stream.concat(after.components().stream(), before.components().stream())
                .map(Component::id)
                .distinct()
                .filter(id -> !before.find(id).equals(after.find(id)))
                .toList();
    }

    private List<String> notes(Graph graph) {
        List<String> notes = new ArrayList<>(rows.notes());
        if (!rows.showShapes()) {
            notes.add("On so few rows, only new columns and flipped arrows are tried.");
        }
        if (rows.columns().usable().size() > BroadFit.MOST_COLUMNS) {
            notes.add("The " + rows.columns().usable().size()
                    + " columns are screened first, and only the most promising are fitted.");
        }
        List<String> added = graph.parameters().stream()
                .filter(driver -> driver.isDriver() && start.find(driver.id()).isEmpty())
                .map(Labels::inText)
                .toList();
        if (!added.isEmpty()) {
            notes.add(
                    "The data show that " + Labels.list(added) + (added.size() == 1 ? " helps" : " help")
                            + " to forecast, which does not prove a cause. A forecast needs future values of each driver, or takes them as unknown.");
        }
        return notes;
    }
}
