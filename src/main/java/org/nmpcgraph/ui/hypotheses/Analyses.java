package org.nmpcgraph.ui.hypotheses;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.BacktestOptions;
import org.nmpcgraph.evidence.backtest.Backtester;
import org.nmpcgraph.evidence.backtest.Comparer;
import org.nmpcgraph.evidence.backtest.Comparison;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.calibration.Obstacles;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** The window's backtest and its comparison of variants. */
public final class Analyses {
    private final Workspace workspace;
    private final ObservableValue<CalibrationOptions> options;
    private final Analysis<Backtest> backtest;
    private final Analysis<Comparison> comparison;

    public Analyses(Workspace workspace, ObservableValue<CalibrationOptions> options) {
        this.workspace = workspace;
        this.options = options;
        backtest = new Analysis<>(workspace, document -> basis(Stream.of(document.graph()), document));
        comparison = new Analysis<>(
                workspace,
                document -> basis(Variants.withDrawing(document).stream().map(Hypothesis::graph), document));
    }

    /** Empty if there is none, or if the graph or the data have changed since. */
    public Optional<Backtest> currentBacktest() {
        return backtest.resultProperty()
                .getValue()
                .filter(result -> !backtest.outOfDateProperty().getValue());
    }

    /** Ends whatever is running, with no result. */
    public void abandon() {
        backtest.cancel();
        comparison.cancel();
    }

    Analysis<Backtest> backtest() {
        return backtest;
    }

    Analysis<Comparison> comparison() {
        return comparison;
    }

    Action startBacktest() {
        return new Action("Run backtest", () -> {
                    Graph graph = workspace.graph();
                    Table table = table();
                    BacktestOptions chosen = BacktestOptions.of(options.getValue());
                    backtest.start(listener -> Backtester.run(graph, table, chosen, listener));
                })
                .withIcon(Feather.PLAY)
                .unless(obstacle(backtest, document -> Obstacles.of(workspace)));
    }

    Action startComparison() {
        return new Action("Rank them", () -> {
                    List<Hypothesis> field = Variants.withDrawing(workspace.document());
                    Table table = table();
                    BacktestOptions chosen = BacktestOptions.of(options.getValue());
                    comparison.start(listener -> Comparer.run(field, table, chosen, listener));
                })
                .withIcon(Feather.PLAY)
                .unless(obstacle(
                        comparison,
                        document -> Variants.withDrawing(document).size() < 2
                                ? "It takes two graphs: keep this one, and then change the drawing."
                                : Obstacles.of(workspace)));
    }

    private ObservableValue<String> obstacle(Analysis<?> analysis, Function<Document, String> ofDocument) {
        return analysis.runningProperty()
                .flatMap(running -> workspace
                        .documentProperty()
                        .map(document -> running ? "It is already running." : ofDocument.apply(document)));
    }

    private Table table() {
        return workspace.document().data().table().orElseThrow();
    }

    private static Analysis.Basis basis(Stream<Graph> graphs, Document document) {
        return new Analysis.Basis(
                graphs.map(Meaning::of).collect(Collectors.toSet()),
                document.data().table());
    }
}
