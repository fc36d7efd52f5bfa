package org.nmpcgraph.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import org.nmpcgraph.ui.layout.Columns;

/** Labelled controls, each of which knows how to read its value from the graph. */
abstract class InspectorForm extends Columns {
    private final List<Runnable> refreshers = new ArrayList<>();

    InspectorForm() {
        getStyleClass().add("form");
    }

    final void refresh() {
        refreshers.forEach(Runnable::run);
    }

    final void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    final void addText(String styleClass, Supplier<String> text) {
        Label label = Controls.text("", styleClass);
        onRefresh(() -> label.setText(text.get()));
        getChildren().add(label);
    }

    final void addSentences(Supplier<List<String>> sentences) {
        SentenceBox box = new SentenceBox();
        onRefresh(() -> box.show(sentences.get()));
        getChildren().add(box);
    }

    final Node addRow(String title, Node control) {
        Node row = Controls.titled(title, control);
        getChildren().add(row);
        return row;
    }

    final void showOnlyIf(Node node, BooleanSupplier condition) {
        node.managedProperty().bind(node.visibleProperty());
        onRefresh(() -> node.setVisible(condition.getAsBoolean()));
    }

    final TextEntry entry(String id, TextInputControl field, Supplier<String> value, Consumer<String> onCommit) {
        TextEntry entry = new TextEntry(field, onCommit);
        field.setId(id);
        onRefresh(() -> entry.show(value.get()));
        return entry;
    }

    final <T> Segments<T> segments(Segments<T> segments, Supplier<T> value) {
        onRefresh(() -> segments.show(value.get()));
        return segments;
    }
}
