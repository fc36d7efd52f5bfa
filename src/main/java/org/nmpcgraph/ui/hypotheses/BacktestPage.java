package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.Contender;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.BacktestChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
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
                        table(output),
                        Notes.warnings(backtest.warnings()),
                        Notes.paragraph(
                                "Root mean square errors; the least of each row is bold. " + backtest.method() + " "
                                        + output.bandRemark(),
                                "note",
                                Styles.TEXT_MUTED));
    }

    private static Node table(Backtest.Output output) {
        GridPane table = new GridPane();
        table.getStyleClass().add("scores");
        table.add(cell("Rows ahead", Styles.TEXT_MUTED), 0, 0);
        table.getColumnConstraints().add(new ColumnConstraints());
        for (Contender contender : output.contenders()) {
            table.addRow(0, cell(contender.title(), Styles.TEXT_MUTED));
            table.getColumnConstraints()
                    .add(new ColumnConstraints(
                            0, USE_COMPUTED_SIZE, Double.MAX_VALUE, Priority.ALWAYS, HPos.RIGHT, false));
        }
        addRow(table, output, "all", output.overall());
        output.byHorizon().forEach(score -> addRow(table, output, score.rowsAhead(), score));
        return table;
    }

    private static void addRow(GridPane table, Backtest.Output output, String head, Backtest.Score score) {
        int row = table.getRowCount();
        table.addRow(row, cell(head, Styles.TEXT_MUTED));
        score.errors()
                .forEach((contender, error) -> table.addRow(
                        row,
                        cell(output.figure(error), contender == score.best() ? Styles.TEXT_BOLD : Styles.TEXT_NORMAL)));
    }

    private static Label cell(String text, String style) {
        Label cell = new Label(text);
        cell.getStyleClass().addAll("note", style);
        return cell;
    }
}
