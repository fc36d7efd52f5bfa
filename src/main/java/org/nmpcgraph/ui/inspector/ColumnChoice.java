package org.nmpcgraph.ui.inspector;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.ui.document.Document;

/** Chooses a parameter's data column. */
final class ColumnChoice extends ComboBox<ColumnChoice.Choice> {
    private boolean refreshing;

    /** @param column null to go by the parameter's name */
    record Choice(@Nullable String column) {
        @Override
        public String toString() {
            return column == null ? "The column of the same name" : column;
        }
    }

    ColumnChoice(Consumer<Choice> onChoice) {
        setId("column");
        setMaxWidth(Double.MAX_VALUE);
        valueProperty().subscribe((before, choice) -> {
            if (!refreshing && choice != null) {
                onChoice.accept(choice);
            }
        });
    }

    /** Has no items while there is nothing to choose. */
    void show(Parameter parameter, Document document) {
        Choice present = new Choice(parameter.column());
        Set<Choice> choices = new LinkedHashSet<>(List.of(new Choice(null)));
        document.sample()
                .ifPresent(table -> Bindings.of(document.graph(), table)
                        .table()
                        .columns()
                        .forEach(column -> choices.add(new Choice(column.name()))));
        document.graph().derivedColumns().forEach(column -> choices.add(new Choice(column.name())));
        choices.add(present);
        List<Choice> items = choices.size() > 1 ? List.copyOf(choices) : List.of();
        refreshing = true;
        if (!getItems().equals(items)) {
            getItems().setAll(items);
        }
        setValue(present);
        refreshing = false;
    }
}
