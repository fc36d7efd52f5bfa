package org.nmpcgraph.ui.calibration;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Disclosure;
import org.nmpcgraph.ui.common.Notes;

/** How a calibration went: the verdict, each output's errors, and the warnings. */
final class SummaryView extends VBox {
    SummaryView(CalibratedModel calibrated) {
        super(8);
        FitSummary summary = calibrated.summary();
        String extent = "The greatest error is " + Figures.percent(summary.maxRelativeError()) + " of the range. "
                + Counts.of(summary.records(), "measured row") + " for "
                + Numerals.rounded(summary.effectiveConstants(), 2) + " effective constants.";
        getChildren()
                .addAll(
                        Notes.paragraph(calibrated.assessment().verdict().sentence(), "headline"),
                        errors(calibrated),
                        new HBox(
                                Disclosure.ofReasons()
                                        .holding(Stream.concat(
                                                        calibrated.assessment().reasons().stream(), Stream.of(extent))
                                                .toList()),
                                Notes.warnings(summary.warnings())));
        if (summary.stoppedEarly()) {
            getChildren().add(Notes.paragraph("Stopped early.", "note", Styles.TEXT_MUTED));
        }
    }

    private static Node errors(CalibratedModel calibrated) {
        GridPane table = new GridPane(10, 4);
        table.addRow(
                0,
                heading("Error of", "Smaller is better; at 100% a model is no better than the mean."),
                heading("Fit", "The typical error on the history, as a share of how much the parameter varies."),
                heading("Held back", "The same for forecasts of history that the fit had not seen."));
        for (FitSummary.Output output : calibrated.summary().outputs()) {
            Label name = new Label(((Parameter) calibrated.model().graph().get(output.id())).name());
            name.setTooltip(Action.tooltip(name.getText()));
            GridPane.setHgrow(name, Priority.ALWAYS);
            table.addRow(table.getRowCount(), name, figure(output.error()), figure(output.heldOutError()));
        }
        for (Node cell : table.getChildren()) {
            cell.getStyleClass().add("note");
            if (GridPane.getColumnIndex(cell) > 0) {
                GridPane.setHalignment(cell, HPos.RIGHT);
                ((Label) cell).setMinWidth(USE_PREF_SIZE);
            }
        }
        return table;
    }

    private static Label heading(String text, String explanation) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        label.setTooltip(Action.tooltip(explanation));
        return label;
    }

    private static Label figure(double error) {
        return new Label(Figures.percent(error));
    }
}
