package org.nmpcgraph.ui.help;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.control.ScrollPane;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Theme;

/** The Help menu's actions. Their pages stay open beside the drawing. */
public final class Help {
    private final Dialogs dialogs;
    private final ObservableValue<Theme> theme;
    private final Map<String, Dialog<?>> shownByTitle = new HashMap<>();

    public Help(Dialogs dialogs, ObservableValue<Theme> theme) {
        this.dialogs = dialogs;
        this.theme = theme;
    }

    public Action notation() {
        return new Action("Notation", () -> show("Notation", new NotationPage(theme)))
                .withIcon(Feather.BOOK_OPEN)
                .withShortcut("F1");
    }

    /** The menus' shortcuts are read from the menus, so the page cannot go stale. */
    public Action shortcuts(List<Menu> menus) {
        return new Action("Shortcuts", () -> show("Shortcuts", new ShortcutsPage(menus)))
                .withIcon(Feather.COMMAND)
                .withShortcut("Shift+F1");
    }

    public Action about() {
        String text = """
                Learns monotone functions for a drawn causal graph, tests it against history, and forecasts.

                The method is C. Jahnz’s NMPC-graph (arXiv:1511.00319). This program is free software under the \
                Apache License 2.0. It sends nothing over the network.""";
        return new Action(
                        "About",
                        () -> dialogs.compose(
                                        Feather.INFO,
                                        Styles.ACCENT,
                                        Product.nameAndVersion(),
                                        Dialogs.text(text),
                                        Dialogs.CLOSE)
                                .show())
                .withIcon(Feather.INFO);
    }

    private void show(String title, Node page) {
        page.getStyleClass().add("help-page");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(1000, 560);
        Dialog<ButtonType> dialog = dialogs.adoptBeside(new Dialog<>());
        dialog.setTitle(title);

        dialog.getDialogPane().getStylesheets().add(Theme.stylesheet(Help.class, "help.css"));
        dialog.getDialogPane().setContent(scroll);
        dialog.getDialogPane().getButtonTypes().add(Dialogs.CLOSE);
        // Asking again brings up no second copy.
        Optional.ofNullable(shownByTitle.put(title, dialog)).ifPresent(Dialog::close);
        dialog.show();
    }
}
