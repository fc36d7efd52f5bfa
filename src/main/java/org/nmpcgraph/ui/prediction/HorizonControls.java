package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.CommitField;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;

/** The row below the chart: what it shows, from when and how far. */
final class HorizonControls extends VBox {

    private final Predicting predicting;
    private final Label complaint = Notes.complaint();
    private final CommitField origin = new CommitField("origin", complaint, this::readOrigin);
    private final Slider slider = new Slider();
    private final CommitField rowsAhead = new CommitField("horizon", complaint, this::readRowsAhead);
    private boolean showing;
    private String shownOrigin = "";

    /** How many of the record's rows follow the origin. */
    private int rowsInTheData;

    HorizonControls(Predicting predicting, Control record, Control subject) {
        this.predicting = predicting;
        origin.setPromptText("last measurement");
        slider.setId("origin-slider");
        slider.setAccessibleText("Origin");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((before, row) -> slide(row.doubleValue()));
        HBox.setHgrow(slider, Priority.ALWAYS);
        rowsAhead.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
        String from = "The forecast knows no measurement after this time. Go back to see how it would have done.";
        slider.setTooltip(Action.tooltip(from));
        record.setId("shown-record");
        record.setTooltip(Action.tooltip("Risks, goals and contributions are for one record at a time."));
        HBox what = new HBox(
                Form.labelFor(
                        "Show",
                        subject,
                        "Any parameter that the graph explains, latent ones included, or what moves it."),
                subject,
                record);
        HBox when = new HBox(
                Form.labelFor("Origin", origin, from),
                origin,
                slider,
                Form.labelFor(
                        "Horizon",
                        rowsAhead,
                        "How many rows to forecast. Beyond the end of the data, the drivers are unknown."),
                rowsAhead);
        Stream.of(what, when).forEach(row -> row.getStyleClass().add("row"));
        getChildren().addAll(complaint, new FlowPane(16, 6, what, when));
        getStyleClass().add("horizon");
    }

    /** Shows what was chosen automatically as well. The slider goes by the whole table's rows. */
    void show(Table table, Table record, Forecast forecast) {
        double start = forecast.time().at(forecast.origin());
        rowsInTheData = rowsAfter(start, record);
        show(
                table,
                table.rowCount() - 1 - rowsAfter(start, table),
                AnswerWords.timeOf(forecast.time(), forecast.origin()));
        rowsAhead.display(Integer.toString(forecast.rowsAhead()));
    }

    /** Shows only what the user chose, for when there is no forecast. */
    void show(Table table) {
        Horizon chosen = predicting.horizon();
        show(
                table,
                table.rowCount() - 1,
                chosen.origin().isPresent()
                        ? AnswerWords.timeOf(table.time(), chosen.origin().getAsInt())
                        : "");
        if (chosen.extraRows().isEmpty()) {
            rowsAhead.display("");
        }
    }

    private void show(Table table, int automaticRow, String originText) {
        showing = true;
        slider.setMax(table.rowCount() - 1);
        slider.setValue(predicting.horizon().origin().orElse(automaticRow));
        showing = false;
        // A forecast that arrives late for the same origin must not wipe a complaint about what was typed meanwhile.
        if (complaint.getText().isEmpty() || !originText.equals(shownOrigin)) {
            origin.display(originText);
            complaint.setText("");
        }
        shownOrigin = originText;
    }

    private static int rowsAfter(double time, Table table) {
        return (int) IntStream.range(0, table.rowCount())
                .filter(row -> table.time().at(row) > time)
                .count();
    }

    private void slide(double row) {
        if (!showing) {
            predicting.choose(predicting.horizon().from(OptionalInt.of((int) Math.round(row))));
        }
    }

    private void readOrigin(String text) {
        predicting.table().ifPresent(table -> {
            OptionalInt row = text.isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(table.time().lastRowAtOrBefore(text));
            predicting.choose(predicting.horizon().from(row));
        });
    }

    private void readRowsAhead(String digits) {
        OptionalInt extraRows = digits.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(Math.min(Integer.parseInt(digits) - rowsInTheData, Horizon.MOST_EXTRA_ROWS));
        predicting.choose(new Horizon(predicting.horizon().origin(), extraRows));
    }
}
