package org.nmpcgraph.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.GivenValues;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.forecast.scenario.ValueLines;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Notes;

/** Edits a driver's future as text, a row a line, so that a column can be typed, or pasted from a spreadsheet. */
final class ValuesEditor {
    /** A text area lays out all of its lines, after every key. */
    static final int MOST_ROWS = 5_000;

    private static final ButtonType APPLY = new ButtonType("Apply", ButtonBar.ButtonData.OK_DONE);

    private static final double WIDTH = 440;

    private final TimeAxis time;
    private final int firstRow;
    private final TextArea text = new TextArea();
    private final Label complaint = Notes.paragraph("", "note", Styles.DANGER);

    ValuesEditor(TimeAxis time, int firstRow, String lines) {
        this.time = time;
        this.firstRow = firstRow;
        text.setId("driver-values");
        text.setPrefWidth(WIDTH);
        text.setMinHeight(260);
        VBox.setVgrow(text, Priority.ALWAYS);
        text.setText(lines);
    }

    /** Given values outside the forecast's rows are listed too, or applying would drop them. May be slow. */
    static String linesFor(Parameter driver, ScenarioRunner outset, Scenario scenario) {
        TimeAxis time = outset.table().time();
        double[] rows = BoundData.of(outset.model().graph(), outset.tableUnder(scenario))
                .values(driver.id());
        GivenValues values = GivenValues.of(time, rows, outset.origin() + 1)
                .completedBy(scenario.planOf(driver.id()).values(), time);
        if (values.byTime().size() > MOST_ROWS) {
            throw new InputException("There are more than " + Counts.of(MOST_ROWS, "value")
                    + ". Edit them in a file, and choose Load….");
        }
        return ValueLines.write(values);
    }

    /** Stays open until the text can be read or the user cancels. */
    void show(Parameter driver, Dialogs dialogs, Consumer<GivenValues> onApply) {
        Label help = Notes.paragraph(
                "A time and a value on each line. Values alone, as pasted from a spreadsheet, fill the rows in order."
                        + " The slider applies on top of them.",
                "note");
        help.setPrefWidth(WIDTH);
        complaint.setPrefWidth(WIDTH);
        complaint.setMinHeight(36);
        String unit = driver.unit().isEmpty() ? "" : " (" + driver.unit() + ")";
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.EDIT_3,
                Styles.ACCENT,
                "The future of " + Labels.nameOf(driver) + unit,
                new VBox(8, help, text, complaint),
                APPLY,
                Dialogs.CANCEL);

        dialog.getDialogPane().lookupButton(APPLY).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                onApply.accept(ValueLines.read(text.getText(), time, firstRow));
            } catch (InputException unreadable) {
                complaint.setText(unreadable.getMessage());
                event.consume();
            }
        });
        dialog.show();
        text.requestFocus();
    }
}
