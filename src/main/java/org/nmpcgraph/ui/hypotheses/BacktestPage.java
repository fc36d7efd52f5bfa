package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.BacktestChart;
import org.nmpcgraph.picture.table.BacktestTable;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ResultView;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;

/** The backtest: errors by horizon as a chart and as a table. */
final class BacktestPage extends FoldingPane {
    private final ObservableValue<Optional<Backtest>> result;
    private final ChartPane picture;
    private final Node invitation;
    private final OutputChoice choice = new OutputChoice(this::showOutput);
    private final VBox details = new VBox(8);
    private final Node side;

    BacktestPage(Workspace workspace, Analyses analyses) {
        Action start = analyses.startBacktest();
        side = Notes.sidePanel(choice, details, start.button());
        result = analyses.backtest().resultProperty();
        picture = new ChartPane(workspace.themeProperty(), "backtest-chart");
        invitation = new EmptyState(
                Feather.REWIND,
                "How well would this graph have forecast the past?",
                "A backtest calibrates on the earlier rows alone, forecasts the later ones, and sets the errors beside"
                        + " those of simple baselines. It takes as long as a few calibrations.",
                start.button());
        setTop(new AnalysisBar(
                analyses.backtest(), start, "This backtest is out of date: the graph or the data have changed."));
        setCenter(picture);
        result.subscribe(this::show);
    }

    ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    private void show(Optional<Backtest> backtest) {
        setRight(backtest.isPresent() ? side : null);
        choice.offer(backtest.stream()
                .flatMap(done -> done.outputs().stream())
                .map(output -> Labels.nameOf(output.parameter()))
                .toList());
        showOutput();
    }

    private void showOutput() {
        result.getValue()
                .ifPresentOrElse(
                        backtest -> showOutput(backtest, backtest.outputs().get(choice.index())),
                        () -> picture.showInstead(invitation));
    }

    private void showOutput(Backtest backtest, Backtest.Output output) {
        picture.show(new ChartPane.Drawing(
                "Forecast errors by horizon",
                output.parameter().name() + " backtest",
                style -> BacktestChart.of(output, style)));
        details.getChildren()
                .setAll(
                        Notes.paragraph(output.conclusion(), Styles.TEXT_BOLD),
                        new ResultView(BacktestTable.of(output)),
                        Notes.paragraph(backtest.method(), "note", Styles.TEXT_MUTED),
                        Notes.warnings(backtest.warnings()));
    }
}
