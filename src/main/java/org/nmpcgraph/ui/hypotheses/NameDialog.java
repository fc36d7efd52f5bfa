package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.Dialogs;

/** Asks for the name of a variant. */
final class NameDialog {
    private NameDialog() {}

    /** Waits for a name that is neither blank nor taken; empty if the user cancels. */
    static Optional<String> ask(
            Dialogs dialogs, String headline, String verb, String proposal, Predicate<String> taken) {
        TextField field = new TextField(proposal);
        field.setId("variant-name");
        field.setAccessibleText("Name");
        field.setPrefColumnCount(28);
        Label hint = new Label();
        hint.getStyleClass().addAll("note", Styles.TEXT_MUTED);
        hint.textProperty()
                .bind(field.textProperty()
                        .map(name -> taken.test(name.strip())
                                ? "Another graph has this name."
                                : "Variants are saved in the graph’s file."));
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.compose(
                Feather.BOOKMARK, Styles.ACCENT, headline, new VBox(6, field, hint), confirm, Dialogs.CANCEL);
        dialog.getDialogPane()
                .lookupButton(confirm)
                .disableProperty()
                .bind(field.textProperty().map(name -> name.isBlank() || taken.test(name.strip())));
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return dialog.showAndWait()
                .filter(confirm::equals)
                .map(answer -> field.getText().strip());
    }
}
