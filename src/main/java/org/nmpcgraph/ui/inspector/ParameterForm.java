package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.ui.canvas.Drawing;

/** A parameter's name, role, unit, range, data and own patterns. */
final class ParameterForm extends ComponentForm<Parameter> {

    ParameterForm(Drawing drawing, String id) {
        super(drawing, id, Parameter.class);

        addRow("Name", entry("name", new TextField(), () -> component().name(), this::rename));
        getChildren().add(segments(roles(), () -> component().measured() ? Stencil.MEASURED : Stencil.LATENT));
        TextEntry unit = entry(
                "unit",
                new TextField(),
                () -> component().unit(),
                text -> change("Set unit", old -> old.withUnit(text)));
        getChildren()
                .add(Controls.shared(
                        8,
                        List.of(
                                Controls.titled("Unit", unit),
                                Controls.titled(
                                        "Minimum",
                                        limit(
                                                "min",
                                                Range::min,
                                                (range, text) -> new Range(
                                                        RangeText.read(text, Double.NEGATIVE_INFINITY), range.max()))),
                                Controls.titled(
                                        "Maximum",
                                        limit(
                                                "max",
                                                Range::max,
                                                (range, text) -> new Range(
                                                        range.min(),
                                                        RangeText.read(text, Double.POSITIVE_INFINITY)))))));
        addStart();
        ColumnChoice column =
                new ColumnChoice(choice -> change("Choose column", old -> old.withColumn(choice.column())));
        onRefresh(() -> column.show(component(), drawing.workspace().document()));
        showOnlyIf(
                addRow("Data column", column),
                () -> component().measured() && !column.getItems().isEmpty());
        showOnlyIf(
                addRow(
                        "Value between two rows",
                        segments(betweens(), () -> component().between())),
                () -> component().measured() && component().isDriver());
        PatternsForm patterns = new PatternsForm(
                drawing, this::component, choices -> change("Set own patterns", old -> old.withPatterns(choices)));
        onRefresh(patterns::refresh);
        getChildren().add(patterns);
        addNote();
    }

    private void addStart() {
        TextField field = new TextField();
        field.setPromptText("learned from the data");
        TextEntry start = entry(
                "start",
                field,
                () -> Optional.ofNullable(component().start())
                        .map(RangeText::write)
                        .orElse(""),
                text -> {
                    double value = RangeText.read(text, Double.NaN);
                    change("Set starting value", old -> old.withStart(Double.isNaN(value) ? null : value));
                });
        showOnlyIf(
                addRow("Starting value, at the first row", start),
                () -> component().start() != null || new StateVariables(drawing.graph()).buildsUp(id));
    }

    private void rename(String name) {
        if (name.isEmpty()) {
            throw new InputException("A parameter needs a name.");
        }
        change("Rename", old -> drawing.renamed(old, name));
    }

    private TextEntry limit(String fieldId, ToDoubleFunction<Range> end, BiFunction<Range, String, Range> typed) {
        TextField field = new TextField();
        field.setPromptText("none");
        return entry(
                fieldId,
                field,
                () -> RangeText.write(end.applyAsDouble(component().range())),
                text -> change("Set range", old -> old.withRange(typed.apply(old.range(), text))));
    }

    private Segments<Stencil> roles() {
        return new Segments<>(
                "role",
                List.of(Stencil.MEASURED, Stencil.LATENT),
                (stencil, button) -> {
                    button.setText(stencil.title());
                    Segments.explain(button, stencil.explanation());
                },
                stencil -> change("Change kind", old -> old.withMeasured(stencil == Stencil.MEASURED)));
    }

    private Segments<Between> betweens() {
        return new Segments<>(
                "between",
                List.of(Between.values()),
                ParameterForm::dress,
                between -> change("Set driver's course", old -> old.withBetween(between)));
    }

    private static void dress(Between between, ToggleButton button) {
        button.setText(
                switch (between) {
                    case LINEAR -> "Straight line";
                    case HOLD -> "Previous";
                    case PRECEDING -> "Next";
                });
        Segments.explain(
                button,
                switch (between) {
                    case LINEAR -> "It moves in a straight line from one row to the next, like a temperature.";
                    case HOLD -> "It keeps its value until the next row, like a set-point.";
                    case PRECEDING -> "A value covers the interval that ends at its row, like a day's rain.";
                });
    }
}
