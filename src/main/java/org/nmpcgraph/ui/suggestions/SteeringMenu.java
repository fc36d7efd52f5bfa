package org.nmpcgraph.ui.suggestions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.improvement.ColumnUses;
import org.nmpcgraph.picture.TextDirection;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** All that the search has been told: what it may do with each column, and the refusals, which can be taken back. */
public final class SteeringMenu extends MenuButton {
    private final Workspace workspace;
    private final Suggesting suggesting;

    SteeringMenu(Workspace workspace, Suggesting suggesting) {
        super("Steer");
        this.workspace = workspace;
        this.suggesting = suggesting;
        setId("steering");
        setMinWidth(USE_PREF_SIZE);
        setTooltip(Action.tooltip("Say which columns may be causes, and take refusals back."));
        // An empty menu would not open.
        getItems().add(new MenuItem());
        setOnShowing(event -> fill());
    }

    public static String wordsFor(Steering.ColumnUse use) {
        return switch (use) {
            case OPEN -> "May be a cause";
            case KNOWN -> "Future is known";
            case UNKNOWN -> "Future is unknown";
            case BARRED -> "Never use it";
        };
    }

    private void fill() {
        Steering steering = workspace.graph().steering();
        List<MenuItem> items = new ArrayList<>(List.of(heading("Columns")));
        workspace
                .document()
                .data()
                .table()
                .ifPresent(table -> ColumnUses.namesIn(workspace.graph(), table)
                        .forEach(column -> items.add(menuFor(column, steering.useOf(column)))));
        items.add(new SeparatorMenuItem());
        items.add(heading(steering.refusals().isEmpty() ? "Nothing is refused" : "Take back a refusal"));
        for (Steering.Refusal refusal : steering.refusals()) {
            MenuItem item = plain(new MenuItem(), refusal.sentence());
            item.setOnAction(event -> suggesting.steer("Take back refusal", now -> now.without(refusal)));
            items.add(item);
        }
        getItems().setAll(items);
    }

    private Menu menuFor(String column, Steering.ColumnUse present) {
        Menu menu = plain(
                new Menu(),
                column
                        + (present == Steering.ColumnUse.OPEN
                                ? ""
                                : ": " + wordsFor(present).toLowerCase(Locale.ROOT)));
        for (Steering.ColumnUse use : Steering.ColumnUse.values()) {
            RadioMenuItem item = new RadioMenuItem(wordsFor(use));
            item.setSelected(use == present);
            item.setOnAction(event -> suggesting.steer("Steer the search", now -> now.with(column, use)));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static MenuItem heading(String text) {
        MenuItem heading = new MenuItem(text);
        heading.setDisable(true);
        return heading;
    }

    private static <T extends MenuItem> T plain(T item, String text) {
        item.setMnemonicParsing(false);
        item.setText(TextDirection.leftToRight(Labels.shortened(text, 90)));
        return item;
    }
}
