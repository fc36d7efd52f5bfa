package org.nmpcgraph.ui.start;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.Twin;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.suggestions.SteeringMenu;
import org.nmpcgraph.ui.suggestions.TwinQuestion;

/** One column in the question what to forecast: a tick, and what the search may do with it otherwise. */
final class DraftColumn extends VBox {
    private final Column column;
    private final CheckBox tick;
    private final ComboBox<Steering.ColumnUse> use =
            new ComboBox<>(FXCollections.observableArrayList(Steering.ColumnUse.values()));
    private final HBox line;
    private Optional<Twin> twin = Optional.empty();

    DraftColumn(Column column, Steering.ColumnUse present) {
        super(4);
        this.column = column;
        tick = new CheckBox(Prose.of(Labels.withUnit(column.name(), column.unit())));
        tick.setMnemonicParsing(false);
        tick.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(tick, Priority.ALWAYS);
        use.setConverter(Form.naming(SteeringMenu::wordsFor));
        use.setValue(present);
        use.setMinWidth(USE_PREF_SIZE);
        use.getStyleClass().add(Styles.SMALL);
        use.setAccessibleText("Use of " + column.name());
        use.visibleProperty().bind(tick.selectedProperty().not());
        use.valueProperty().subscribe((before, after) -> showQuestion());
        line = new HBox(8, tick, use);
        line.setAlignment(Pos.CENTER_LEFT);
        getChildren().add(line);
    }

    Column column() {
        return column;
    }

    BooleanProperty predictedProperty() {
        return tick.selectedProperty();
    }

    boolean isPredicted() {
        return tick.isSelected();
    }

    Steering.ColumnUse use() {
        return isPredicted() ? Steering.ColumnUse.OPEN : use.getValue();
    }

    /** Asks about its future if it moves almost exactly with one of these. */
    void compareWith(List<Column> predicted) {
        twin = predicted.stream()
                .filter(any -> !isPredicted())
                .flatMap(output -> Twin.of(column, output).stream())
                .findFirst();
        showQuestion();
    }

    private void showQuestion() {
        getChildren().retainAll(line);
        twin.filter(any -> use.getValue() == Steering.ColumnUse.OPEN)
                .ifPresent(found -> getChildren().add(new TwinQuestion(found, use::setValue)));
    }
}
