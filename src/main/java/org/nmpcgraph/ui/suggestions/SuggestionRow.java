package org.nmpcgraph.ui.suggestions;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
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

/** One change: what it says and gains, what there is to ask about it, and the buttons that accept and refuse it. */
final class SuggestionRow extends HBox {
    private static final PseudoClass INCLUDED = PseudoClass.getPseudoClass("included");
    private final Change change;
    private final int number;
    private final Button accept = new Button();
    private final Button refuse = new Button("Refuse");
    private final Label done = new Label("In your graph", new FontIcon(Feather.CHECK));
    private final Label needs = Notes.paragraph("It builds on a suggestion above.", "note", Styles.TEXT_MUTED);
    private final BooleanExpression pointedAt;
    private Pick pick;

    SuggestionRow(Change change, int number, Suggesting suggesting) {
        this.change = change;
        this.number = number;
        pick = new Pick(change, change.graph());
        getStyleClass().add("suggestion");
        setId("suggestion-" + number);
        Label place = new Label("" + number);
        place.getStyleClass().add("place");
        needs.managedProperty().bind(needs.visibleProperty());
        VBox words = new VBox(
                2,
                Notes.paragraph(change.sentence()),
                Notes.paragraph(change.gain().inWords(), "note", Styles.TEXT_MUTED),
                needs);
        change.questions()
                .forEach(twin -> words.getChildren()
                        .add(new TwinQuestion(
                                twin,
                                use -> suggesting.steer(
                                        "Answer about " + twin.column(),
                                        steering -> steering.with(twin.column(), use)))));
        setHgrow(words, Priority.ALWAYS);
        accept.setId("accept-" + number);
        accept.setOnAction(event -> suggesting.accept(pick));
        accept.setAccessibleHelp(change.sentence() + " " + change.gain().inWords());
        refuse.setId("refuse-" + number);
        refuse.getStyleClass().add(Styles.FLAT);
        refuse.setOnAction(event -> suggesting.steer("Refuse suggestion", steering -> steering.with(change.refusal())));
        refuse.setAccessibleHelp("Never suggest again: " + change.sentence());
        refuse.visibleProperty().bind(accept.visibleProperty());
        done.getStyleClass().addAll("note", Styles.SUCCESS);
        VBox buttons = new VBox(2, accept, refuse);
        buttons.setAlignment(Pos.CENTER_RIGHT);
        StackPane end = new StackPane(buttons, done);
        end.getStyleClass().add("end");
        getChildren().addAll(place, words, end);
        pointedAt = accept.visibleProperty().and(hoverProperty().or(accept.focusVisibleProperty()));
    }

    Change change() {
        return change;
    }

    /** What its button would accept. */
    Pick pick() {
        return pick;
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
        boolean isOpen = number >= first && !list.open().isEmpty();
        pick = isOpen ? list.pick(change) : pick;
        needs.setVisible(isOpen && list.alone(change).isEmpty());
        accept.setText(needs.isVisible() ? "Accept " + first + " to " + number : "Accept");
        accept.setVisible(isOpen);
        done.setVisible(number < first);
    }

    /** Marks the row if accepting what is pointed at would take it. */
    void markIfTakenBy(Optional<Pick> pointed) {
        pseudoClassStateChanged(
                INCLUDED,
                isOpen()
                        && pointed.filter(own -> own.change().equals(change)
                                        || (own.takesThoseAbove()
                                                && number < own.change().alone().size()))
                                .isPresent());
    }
}
