package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.PatternChoices.Choice;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Action;

/** An output's own patterns: what the data show, and the switches by which the user overrules them. */
final class PatternsForm extends InspectorForm {
    private final Supplier<PatternChoices> choices;
    private final Consumer<PatternChoices> onChange;

    PatternsForm(Drawing drawing, Supplier<Parameter> output, Consumer<PatternChoices> onChange) {
        this.choices = () -> output.get().patterns();
        this.onChange = onChange;
        getStyleClass().setAll("patterns");
        showOnlyIf(this, () -> output.get().isOutput());
        addText("caption", () -> "OWN PATTERNS");
        addSentences(() -> drawing.currentModel().stream()
                .map(CalibratedModel::model)
                .filter(model -> model.uncertainty().containsKey(output.get().id()))
                .map(model -> PatternWords.paragraphOn(model, output.get()))
                .toList());
        addChoice(
                "level", "Trend", "a trend and a level that wanders", PatternChoices::level, PatternChoices::withLevel);
        addChoice(
                "calendar",
                "Calendar",
                "a course over the year, month, week or day",
                PatternChoices::calendar,
                PatternChoices::withCalendar);
        addChoice(
                "percent",
                "Percent",
                "influences that act in percent",
                PatternChoices::percent,
                PatternChoices::withPercent);
        CheckBox pure = new CheckBox("Pure graph, as in the paper");
        pure.setId("pure-graph");
        pure.setTooltip(Action.tooltip("Switches all three off, so that the output is only what the graph gives."));
        pure.setOnAction(event -> onChange.accept(pure.isSelected() ? PatternChoices.NONE : PatternChoices.AUTOMATIC));
        onRefresh(() -> pure.setSelected(choices.get().equals(PatternChoices.NONE)));
        getChildren().add(pure);
    }

    private void addChoice(
            String id,
            String title,
            String pattern,
            Function<PatternChoices, Choice> read,
            BiFunction<PatternChoices, Choice, PatternChoices> write) {
        Segments<Choice> segments = new Segments<>(
                id,
                List.of(Choice.values()),
                (choice, button) -> {
                    button.setText(Labels.capitalised(JsonWriter.nameOf(choice)));
                    Segments.explain(
                            button,
                            switch (choice) {
                                case AUTO -> "The data decide whether it has " + pattern + ".";
                                case ON -> "It has " + pattern + ".";
                                case OFF -> "It does without " + pattern + ".";
                            });
                },
                choice -> onChange.accept(write.apply(choices.get(), choice)));
        Label label = Controls.text(title, "field-title");
        label.setMinWidth(64);
        HBox.setHgrow(segments, Priority.ALWAYS);
        HBox row = new HBox(new StackPane(label), segments(segments, () -> read.apply(choices.get())));
        getChildren().add(row);
    }
}
