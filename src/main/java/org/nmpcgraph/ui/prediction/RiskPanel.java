package org.nmpcgraph.ui.prediction;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.CommitField;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.LevelHandles;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.TypedNumber;

/** Sets the thresholds of the parameter in view, by typing here or by dragging on the chart. */
final class RiskPanel extends VBox implements LevelHandles {

    private final Asking asking;
    private final Label complaint = Notes.complaint();
    private final Map<Side, CommitField> fields = new EnumMap<>(Side.class);
    private Optional<Outlook> outlook = Optional.empty();
    private String displayed = "";

    RiskPanel(Asking asking) {
        this.asking = asking;
        Form form = new Form();
        for (Side side : Side.values()) {
            CommitField field = new CommitField(side.word(), complaint, text -> read(side, text));
            field.setPromptText("no threshold");
            fields.put(side, field);
            form.row(
                    Labels.capitalised(side.word()),
                    field,
                    "How likely is it to go " + side.word() + " this value? Empty the field to remove it.");
        }
        getChildren()
                .addAll(
                        form,
                        complaint,
                        Notes.paragraph(
                                "Type a value, or drag across the chart. Point at the chart for the chance at each time.",
                                "note",
                                Styles.TEXT_MUTED));
        getStyleClass().add("question");
        asking.currentProperty().subscribe((before, after) -> display());
    }

    /** Nothing while the chart shows no forecast. */
    void follow(Optional<Outlook> shown) {
        outlook = shown;
        setDisable(shown.isEmpty());
        display();
    }

    /** A threshold can always be taken. While this panel is open, a drag elsewhere sets the one on that side. */
    @Override
    public Optional<Handle> at(double value, double tolerance) {
        return outlook.flatMap(shown -> Stream.of(Side.values())
                .filter(side -> thresholdOn(side)
                        .filter(own -> Math.abs(own.value() - value) <= tolerance)
                        .isPresent())
                .findFirst()
                .or(() -> getParent() == null ? Optional.empty() : Optional.of(sideOf(value, shown)))
                .map(side -> handleOf(shown.parameter().id(), side)));
    }

    private static Side sideOf(double value, Outlook shown) {
        double[] values = shown.track().value();
        return sideOf(
                value,
                Arrays.copyOfRange(
                        values, Math.min(values.length - 1, shown.forecast().origin() + 1), values.length));
    }

    /** The far side from where the forecast starts, or from its middle if it swings to and fro across the value. */
    static Side sideOf(double value, double[] forecast) {
        long crossings = IntStream.range(1, forecast.length)
                .filter(row -> (forecast[row] < value) != (forecast[row - 1] < value))
                .count();
        return value > (crossings > 1 ? Errors.median(forecast) : forecast[0]) ? Side.ABOVE : Side.BELOW;
    }

    private Handle handleOf(String id, Side side) {
        return new Handle() {
            @Override
            public void moveTo(double value) {
                asking.preview(questions -> questions.with(new Threshold(id, side, value)));
            }

            @Override
            public void release() {
                asking.change("Set threshold", questions -> questions);
            }
        };
    }

    private void read(Side side, String text) {
        outlook.map(shown -> shown.parameter().id()).ifPresent(id -> {
            if (text.isEmpty()) {
                asking.change("Remove threshold", questions -> questions.withoutThreshold(id, side));
            } else {
                Threshold threshold = new Threshold(id, side, TypedNumber.in(text));
                asking.change("Set threshold", questions -> questions.with(threshold));
            }
        });
    }

    /** A forecast that arrives must not wipe out what is being typed. */
    private void display() {
        String now = outlook.map(shown -> shown.parameter().id()) + " "
                + asking.current().thresholds();
        if (!now.equals(displayed)) {
            displayed = now;
            complaint.setText("");
            fields.forEach((side, field) -> field.display(
                    thresholdOn(side).map(own -> Numerals.exact(own.value())).orElse("")));
        }
    }

    private Optional<Threshold> thresholdOn(Side side) {
        return outlook.flatMap(
                shown -> asking.current().thresholdOf(shown.parameter().id(), side));
    }
}
