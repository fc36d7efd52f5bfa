package org.nmpcgraph.ui.suggestions;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.ui.common.Notes;

/** The changes in their order, and the search's notes. A row stays in place while more are found. */
final class SuggestionList extends ScrollPane {

    private final Suggesting suggesting;
    private Optional<Pick> all = Optional.empty();
    private final List<SuggestionRow> rows = new ArrayList<>();
    private final VBox column = new VBox();
    private final VBox notes = new VBox();
    private final ObjectProperty<Optional<Pick>> pointedAt = new SimpleObjectProperty<>(Optional.empty());

    private BooleanExpression allPointedAt = new SimpleBooleanProperty();

    SuggestionList(Suggesting suggesting) {
        this.suggesting = suggesting;
        notes.getStyleClass().add("remarks");
        setContent(new VBox(column, notes));
        setFitToWidth(true);
    }

    ObservableValue<Optional<Pick>> pointedAtProperty() {
        return pointedAt;
    }

    /** Pointing at the button is pointing at the last change, which holds all the others. */
    void letPointAtAll(Button button) {
        allPointedAt = button.visibleProperty().and(button.hoverProperty().or(button.focusVisibleProperty()));
        allPointedAt.subscribe((before, after) -> followPointer());
    }

    void show(Shortlist list) {
        List<Change> changes = list.offer().changes();
        int same = 0;
        while (same < Math.min(rows.size(), changes.size())
                && rows.get(same).change().equals(changes.get(same))) {
            same++;
        }
        keepRows(same);
        changes.stream().skip(same).forEach(this::add);
        rows.forEach(row -> row.showAsPartOf(list));
        all = list.pickAll();
        notes.getChildren()
                .setAll(list.offer().notes().stream()
                        .map(note -> new HBox(8, new FontIcon(Feather.INFO), Notes.paragraph(note, "note")))
                        .toList());
        list.offer()
                .request()
                .graph()
                .steering()
                .refusals()
                .forEach(refusal -> notes.getChildren().add(lineFor(refusal)));
        followPointer();
    }

    private HBox lineFor(Steering.Refusal refusal) {
        Button back = new Button("Take back");
        back.setOnAction(event -> suggesting.steer("Take back refusal", steering -> steering.without(refusal)));
        back.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        back.setMinWidth(USE_PREF_SIZE);
        back.setAccessibleHelp(refusal.sentence());
        HBox line = new HBox(
                8,
                new FontIcon(Feather.SLASH),
                Notes.paragraph("Refused: " + refusal.sentence(), "note", Styles.TEXT_MUTED),
                back);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    void clear() {
        all = Optional.empty();
        keepRows(0);
        followPointer();
    }

    private void keepRows(int count) {
        int present = rows.size();
        rows.subList(count, present).clear();
        column.getChildren().remove(count, present);
    }

    private void add(Change change) {
        SuggestionRow row = new SuggestionRow(change, rows.size() + 1, suggesting);
        row.pointedAtProperty().subscribe((before, after) -> followPointer());
        row.hoverProperty().subscribe((before, after) -> followPointer());
        rows.add(row);
        column.getChildren().add(row);
    }

    /** The mouse comes before the focus. */
    private void followPointer() {
        Optional<Pick> pointed = rows.stream()
                .filter(row -> row.pointedAtProperty().getValue())
                .max(Comparator.comparing(SuggestionRow::isHover))
                .map(SuggestionRow::pick)
                .or(() -> all.filter(any -> allPointedAt.get()));
        rows.forEach(row -> row.markIfTakenBy(pointed));
        pointedAt.set(pointed);
    }
}
