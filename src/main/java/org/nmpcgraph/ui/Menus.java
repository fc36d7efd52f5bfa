package org.nmpcgraph.ui;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.ui.common.Action;

/** Builds menus from groups of items. */
final class Menus {
    private Menus() {}

    /** An underscore in the title marks its mnemonic. Lines separate the groups. */
    @SafeVarargs
    static Menu of(String title, List<? extends MenuItem>... groups) {
        Menu menu = new Menu(title);
        for (List<? extends MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        if (menu.getItems().stream().anyMatch(item -> item.getGraphic() != null)) {
            menu.getItems().stream().filter(item -> item.getGraphic() == null).forEach(Menus::indent);
        }
        return menu;
    }

    /** Lines the text up with that of the items that have an icon. */
    private static void indent(MenuItem item) {
        FontIcon blank = new FontIcon(Feather.SQUARE);
        blank.setOpacity(0);
        item.setGraphic(blank);
    }

    static List<MenuItem> items(Action... actions) {
        return items(List.of(actions));
    }

    static List<MenuItem> items(List<Action> actions) {
        return actions.stream().map(Action::menuItem).toList();
    }
}
