package org.nmpcgraph.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Panel;

/** The tabs below the canvas. */
final class Panels extends TabPane {
    private final ObjectProperty<Panel> front;
    private final Map<Panel, Tab> tabs = new EnumMap<>(Panel.class);

    Panels(ObjectProperty<Panel> front) {
        this.front = front;
        getStyleClass().add("panels");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinHeight(120);
        setAccessibleText("Panels");
        front.subscribe((before, panel) -> getSelectionModel().select(tabs.get(panel)));
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> front.set((Panel) tab.getUserData()));
    }

    void add(Panel panel, Node content) {
        add(panel, content, new SimpleStringProperty(""));
    }

    /** The count, unless it is empty, follows the title in parentheses. */
    void add(Panel panel, Node content, ObservableValue<String> count) {
        Tab tab = new Tab("", content);
        tab.textProperty().bind(count.map(text -> text.isEmpty() ? panel.title() : panel.title() + " (" + text + ")"));
        tab.setId(JsonWriter.nameOf(panel) + "-tab");
        tab.setUserData(panel);
        tabs.put(panel, tab);
        getTabs().add(List.copyOf(tabs.keySet()).indexOf(panel), tab);
    }

    /** One for each tab, and then the given action's. */
    List<MenuItem> menuItems(Action last) {
        List<MenuItem> items = new ArrayList<>();
        for (Panel panel : tabs.keySet()) {
            items.add(new Action(panel.title(), () -> front.set(panel))
                    .withShortcut("Shortcut+" + (items.size() + 1))
                    .menuItem());
        }
        items.add(last.menuItem());
        return items;
    }
}
