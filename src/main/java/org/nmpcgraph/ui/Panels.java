package org.nmpcgraph.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.document.Panel;

/** The tabs below the canvas. */
final class Panels extends TabPane {
    private final Map<Panel, Tab> tabs = new EnumMap<>(Panel.class);

    Panels(ObjectProperty<Panel> front) {
        getStyleClass().add("panels");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        front.subscribe(panel -> getSelectionModel().select(tabs.get(panel)));
        getSelectionModel().selectedItemProperty().subscribe(tab -> {
            if (tab != null) {
                front.set((Panel) tab.getUserData());
            }
        });
    }

    void add(Panel panel, String title, Node content) {
        add(panel, new SimpleStringProperty(title), content);
    }

    void add(Panel panel, ObservableValue<String> title, Node content) {
        Tab tab = new Tab("", content);
        tab.textProperty().bind(title);
        tab.setId(JsonWriter.nameOf(panel) + "-tab");
        tab.setUserData(panel);
        tabs.put(panel, tab);
        getTabs().setAll(tabs.values());
        getSelectionModel().selectFirst();
    }
}
