package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.ui.common.Prose;

/** One constant of a formula: its value or its bounds as far as the user knows them, and what the data say. */
final class ConstantRow extends InspectorForm {
    ConstantRow(
            String name, Supplier<Range> known, Consumer<Range> onChange, Supplier<Optional<LearnedConstant>> learned) {
        getStyleClass().setAll("constant");
        BooleanSupplier isGiven = () -> known.get().min() == known.get().max();
        Supplier<Range> bounds = () -> isGiven.getAsBoolean() ? Range.UNBOUNDED : known.get();
        TextEntry value = number(
                "value-" + name,
                "learned",
                () -> isGiven.getAsBoolean() ? known.get().min() : Double.POSITIVE_INFINITY,
                typed -> {
                    double given = RangeText.read(typed, Double.NaN);
                    onChange.accept(Double.isNaN(given) ? Range.UNBOUNDED : new Range(given, given));
                });
        TextEntry least = number(
                "least-" + name,
                "none",
                () -> bounds.get().min(),
                typed -> onChange.accept(new Range(
                        RangeText.read(typed, Double.NEGATIVE_INFINITY),
                        bounds.get().max())));
        TextEntry most = number(
                "most-" + name,
                "none",
                () -> bounds.get().max(),
                typed -> onChange.accept(
                        new Range(bounds.get().min(), RangeText.read(typed, Double.POSITIVE_INFINITY))));
        least.field().setAccessibleText("Least value of " + name);
        most.field().setAccessibleText("Greatest value of " + name);
        Label result = Controls.text("", "note");
        onRefresh(() -> result.setText(
                Prose.of(learned.get().map(LearnedConstant::inWords).orElse(""))));
        showOnlyIf(result, () -> learned.get().isPresent());
        getChildren()
                .add(new VBox(
                        4,
                        Controls.shared(
                                8,
                                List.of(
                                        Controls.titled(name, value),
                                        Controls.titled("at least", least),
                                        Controls.titled("at most", most))),
                        result));
    }

    private TextEntry number(String fieldId, String prompt, DoubleSupplier value, Consumer<String> onCommit) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        return entry(fieldId, field, () -> RangeText.write(value.getAsDouble()), onCommit);
    }
}
