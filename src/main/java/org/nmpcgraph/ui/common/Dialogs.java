package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.files.Product;

/** The window's messages and questions, in one look and one language whatever the system's. */
public final class Dialogs {
    public static final ButtonType OK = new ButtonType("OK", ButtonBar.ButtonData.OK_DONE);
    public static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    public static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

    private static final double TEXT_WIDTH = 440;
    private static final int LONGEST_LABEL = 700;

    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** Makes a dialog belong to the window and look like it. The window takes no input while it is open. */
    public <D extends Dialog<?>> D adopt(D dialog) {
        DialogModality.block(owner, attach(dialog));
        return dialog;
    }

    /** The same for a page that stays open beside the user's work. */
    public <D extends Dialog<?>> D adoptBeside(D dialog) {
        attach(dialog).initModality(Modality.NONE);
        return dialog;
    }

    private <D extends Dialog<?>> D attach(D dialog) {
        dialog.initOwner(owner);
        dialog.getDialogPane().getStylesheets().add(Theme.commonStylesheet());
        DialogSize.keepRoomIn(dialog);
        return dialog;
    }

    /** Returns at once. The headline says what failed, and the message why. */
    public void showError(String headline, String message) {
        compose(Feather.ALERT_CIRCLE, Styles.DANGER, headline, text(message), OK)
                .show();
    }

    /** Waits for an answer; closing the dialog gives the cancelling one, or none. */
    public Optional<ButtonType> ask(String question, String explanation, ButtonType... answers) {
        return compose(Feather.HELP_CIRCLE, Styles.ACCENT, question, text(explanation), answers)
                .showAndWait();
    }

    /** A dialog, not yet shown, with an icon in one of AtlantaFX's tones beside a headline and a body. */
    public Dialog<ButtonType> compose(Ikon icon, String tone, String headline, Node body, ButtonType... buttons) {
        FontIcon mark = new FontIcon(icon);
        mark.getStyleClass().addAll("dialog-mark", tone);
        Label title = paragraph(headline);
        title.getStyleClass().add("headline");
        VBox words = new VBox(8, title, body);
        HBox.setHgrow(words, Priority.ALWAYS);
        VBox.setVgrow(body, Priority.ALWAYS);
        Dialog<ButtonType> dialog = adopt(new Dialog<>());
        dialog.setTitle(Product.NAME);
        DialogPane pane = dialog.getDialogPane();
        HBox content = new HBox(mark, words);
        content.getStyleClass().add("message-body");
        pane.setContent(content);
        pane.getButtonTypes().setAll(buttons);
        return dialog;
    }

    /** Wrapped text for a dialog's body; it scrolls if it would outgrow the screen. */
    public static Node text(String message) {
        if (message.length() <= LONGEST_LABEL && message.lines().count() <= 12) {
            return paragraph(message);
        }
        TextArea area = new TextArea(message);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefSize(TEXT_WIDTH, 220);
        return area;
    }

    private static Label paragraph(String text) {
        Label label = Notes.paragraph(text);
        label.setPrefWidth(TEXT_WIDTH);

        return label;
    }
}
