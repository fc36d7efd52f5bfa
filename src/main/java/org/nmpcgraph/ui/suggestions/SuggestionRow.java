package org.nmpcgraph.ui.suggestions;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.ui.common.Notes;

/** One change: what it says, what it gains, and the button that accepts it. */
final class SuggestionRow extends HBox {

    private static final PseudoClass INCLUDED = PseudoClass.getPseudoClass("included");

    private final Change change;
    private final int number;
    private final Button accept = new Button();
    private final Label done = new Label("In your graph", new FontIcon(Feather.CHECK));
    private final BooleanExpression pointedAt;

    SuggestionRow(Change change, int number, Runnable onAccept) {
        this.change = change;
        this.number = number;
        getStyleClass().add("suggestion");
        setId("suggestion-" + number);
        Label place = new Label("" + number);
        place.getStyleClass().add("place");
        VBox words = new VBox(
                2, Notes.paragraph(change.sentence()), Notes.paragraph(change.gain(), "note", Styles.TEXT_MUTED));
        setHgrow(words, Priority.ALWAYS);
        accept.setOnAction(event -> onAccept.run());
        accept.setAccessibleHelp(change.sentence() + " " + change.gain());
        done.getStyleClass().addAll("note", Styles.SUCCESS);
        StackPane end = new StackPane(accept, done);
        end.getStyleClass().add("end");
        getChildren().addAll(place, words, end);
        pointedAt = accept.visibleProperty().and(hoverProperty().or(accept.focusVisibleProperty()));
    }

    Change change() {
        return change;
    }

    boolean isOpen() {
        return accept.isVisible();
    }

    /** By the mouse or by the keyboard's focus, while the change is open. */
    ObservableValue<Boolean> pointedAtProperty() {
        return pointedAt;
    }

    void showAsPartOf(Shortlist list) {
        int first = list.accepted() + 1;
        accept.setText(number > first ? "Accept " + first + " to " + number : "Accept");
        accept.setVisible(number >= first && !list.open().isEmpty());
        done.setVisible(number < first);
    }

    /** Marks the row as one that accepting the row pointed at would take. */
    void markIfTakenWith(int pointedNumber) {
        pseudoClassStateChanged(INCLUDED, isOpen() && number <= pointedNumber);
    }
}
