package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * Asks for the name of something that is saved with the graph.
 *
 * @param kind what is named, such as "variant"
 * @param taken whether another of its kind has a name
 */
public record NameDialog(Dialogs dialogs, String kind, Predicate<String> taken) {
    /** Waits for a name that is the proposal, or neither blank nor taken; empty if the user cancels. */
    public Optional<String> ask(String headline, String verb, String proposal) {
        TextField field = new TextField(proposal);
        field.setId(kind + "-name");
        field.setAccessibleText("Name");
        field.setPrefColumnCount(28);
        ObservableValue<String> name = field.textProperty().map(String::strip);
        Predicate<String> clashes = taken.and(wish -> !wish.equals(proposal));
        Label hint = new Label();
        hint.getStyleClass().addAll("note", Styles.TEXT_MUTED);
        hint.textProperty()
                .bind(name.map(wish -> clashes.test(wish)
                        ? "Another " + kind + " has this name."
                        : "The " + kind + " is saved in the graph’s file."));
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.BOOKMARK, Styles.ACCENT, headline, new VBox(6, field, hint), confirm, Dialogs.CANCEL);
        dialog.getDialogPane()
                .lookupButton(confirm)
                .disableProperty()
                .bind(name.map(wish -> wish.isEmpty() || clashes.test(wish)));
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return dialog.showAndWait().filter(confirm::equals).map(answer -> name.getValue());
    }
}
