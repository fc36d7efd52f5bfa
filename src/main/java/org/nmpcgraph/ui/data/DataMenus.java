package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** The small menus of the Data tab and the import view. The user's names in them are never mnemonics. */
final class DataMenus {
    private DataMenus() {}

    /** A menu whose items are made when it opens, so that they are current and cost nothing until then. */
    static MenuButton inCell(String text, Supplier<List<MenuItem>> items) {
        MenuButton menu = new MenuButton(text);
        menu.setMnemonicParsing(false);
        menu.getStyleClass().addAll("in-cell", Styles.SMALL);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    static MenuItem choice(String text, boolean selected, Runnable effect) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(selected);
        item.setOnAction(event -> effect.run());
        return item;
    }
}
