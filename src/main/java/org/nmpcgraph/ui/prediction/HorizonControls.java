package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;

/** Sets from when and how far to forecast. */
final class HorizonControls {
    private final Predicting predicting;
    private final TextField origin = new TextField();
    private final Slider slider = new Slider();
    private final TextField extraRows = new TextField();
    private final Label complaint = Notes.paragraph("", "note", Styles.DANGER);
    private boolean showing;

    HorizonControls(Predicting predicting, Form form) {
        this.predicting = predicting;
        origin.setId("origin");
        origin.setPromptText("last measurement");
        onCommit(origin, this::readOrigin);
        slider.setId("origin-slider");
        slider.setAccessibleText("Origin");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((before, row) -> slide(row.doubleValue()));
        extraRows.setId("extra-rows");
        extraRows.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
        onCommit(extraRows, this::readExtraRows);
        complaint.visibleProperty().bind(complaint.textProperty().isNotEmpty());
        complaint.managedProperty().bind(complaint.visibleProperty());
        String from = "The forecast knows no measurement after this time. Go back to see how it would have done.";
        form.row("Origin", origin, from)
                .row("", slider, from)
                .row(
                        "Add rows",
                        extraRows,
                        "Forecasts beyond the end of the data, with the drivers at their last value.");
        form.add(complaint, 0, form.getRowCount(), 2, 1);
    }

    /** Shows what was chosen automatically as well. */
    void show(Table table, Forecast forecast) {
        show(
                table,
                forecast.origin(),
                forecast.time().label(forecast.origin()),
                Integer.toString(forecast.time().size() - table.rowCount()));
    }

    /** Shows only what the user chose, for when there is no forecast. */
    void show(Table table) {
        Horizon chosen = predicting.horizon();
        show(
                table,
                table.rowCount() - 1,
                chosen.origin().isPresent() ? table.time().label(chosen.origin().getAsInt()) : "",
                chosen.extraRows().isPresent()
                        ? Integer.toString(chosen.extraRows().getAsInt())
                        : "");
    }

    private void show(Table table, int automaticRow, String originText, String extraRowsText) {
        showing = true;
        slider.setMax(table.rowCount() - 1);
        slider.setValue(predicting.horizon().origin().orElse(automaticRow));
        showing = false;
        display(origin, originText);
        display(extraRows, extraRowsText);
        complaint.setText("");
    }

    private void slide(double row) {
        if (!showing) {
            predicting.choose(predicting.horizon().from(OptionalInt.of((int) Math.round(row))));
        }
    }

    private void readOrigin(String text) {
        predicting
                .table()
                .ifPresent(table -> predicting.choose(predicting
                        .horizon()
                        .from(
                                text.isEmpty()
                                        ? OptionalInt.empty()
                                        : OptionalInt.of(table.time().lastRowAtOrBefore(text)))));
    }

    private void readExtraRows(String digits) {
        int rows = digits.isEmpty() ? 0 : Integer.parseInt(digits);
        predicting.choose(predicting.horizon().adding(Math.min(rows, Horizon.MOST_EXTRA_ROWS)));
    }

    /** Text that was only displayed is not a choice, so passing through a field settles nothing. */
    private void onCommit(TextField field, Consumer<String> read) {
        Runnable commit = () -> {
            complaint.setText("");
            try {
                if (!field.getText().equals(field.getUserData())) {
                    field.setUserData(field.getText());
                    read.accept(field.getText().strip());
                }
            } catch (InputException unreadable) {
                field.setUserData(null);
                complaint.setText(unreadable.getMessage());
            }
        };
        display(field, "");
        field.setOnAction(event -> commit.run());
        field.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    private static void display(TextField field, String text) {
        field.setUserData(text);
        if (!text.equals(field.getText())) {
            field.setText(text);
        }
    }
}
