package org.nmpcgraph.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.document.Panel;

/** The tabs of results. Their titles wrap onto further lines, so that any number of them stays in sight. */
final class Panels extends BorderPane {
    private static final int NUMBERED = 9;

    private final ObjectProperty<Panel> front;
    private final Map<Panel, ToggleButton> tabs = new EnumMap<>(Panel.class);
    private final Map<Panel, ObjectProperty<Optional<ChartPane>>> charts = new EnumMap<>(Panel.class);
    private final ToggleGroup choice = new ToggleGroup();
    private final FlowPane titles = new FlowPane();
    private final HBox header = new HBox(titles);
    private final StackPane pages = new StackPane();

    /** What a tab shows, and the chart that is exported while it is in front. */
    record Page(Node content, ObservableValue<Optional<ChartPane>> chart) {
        Page(Node content) {
            this(content, new SimpleObjectProperty<>(Optional.empty()));
        }
    }

    Panels(ObjectProperty<Panel> front) {
        this.front = front;
        getStyleClass().add("panels");
        header.getStyleClass().add("header");
        titles.setAccessibleRole(AccessibleRole.TAB_PANE);
        titles.setAccessibleText("Results");
        HBox.setHgrow(titles, Priority.ALWAYS);
        pages.setMinSize(0, 0);
        pages.layoutBoundsProperty().subscribe(area -> pages.setClip(new Rectangle(area.getWidth(), area.getHeight())));
        setTop(header);
        setCenter(pages);
        setMinSize(420, 160);
        choice.selectedToggleProperty().subscribe((before, tab) -> {
            if (tab != null) {
                front.set((Panel) tab.getUserData());
            }
        });
    }

    void add(Panel panel, Supplier<Page> content) {
        add(panel, content, new SimpleStringProperty(""));
    }

    /** The page is built when it first comes into view. The count, unless it is empty, follows the title in parentheses. */
    void add(Panel panel, Supplier<Page> content, ObservableValue<String> count) {
        ToggleButton tab = new ToggleButton();
        tab.textProperty().bind(count.map(text -> text.isEmpty() ? panel.title() : panel.title() + " (" + text + ")"));
        tab.setId(JsonWriter.nameOf(panel) + "-tab");
        tab.setUserData(panel);
        tab.setAccessibleRole(AccessibleRole.TAB_ITEM);
        tab.setToggleGroup(choice);
        // A click on the tab in front would otherwise leave none chosen.
        tab.setOnAction(event -> tab.setSelected(true));
        tabs.put(panel, tab);
        titles.getChildren().add(List.copyOf(tabs.keySet()).indexOf(panel), tab);
        ObjectProperty<Optional<ChartPane>> chart = new SimpleObjectProperty<>(Optional.empty());
        charts.put(panel, chart);
        StackPane page = new StackPane();
        page.setAlignment(Pos.TOP_LEFT);
        page.setMinSize(0, 0);
        pages.getChildren().add(page);
        front.subscribe(shown -> {
            tab.setSelected(shown == panel);
            page.setVisible(shown == panel);
        });
        sceneProperty().flatMap(scene -> front).subscribe(shown -> {
            if (shown == panel && page.getChildren().isEmpty()) {
                Page built = content.get();
                page.getChildren().add(built.content());
                chart.bind(built.chart());
            }
        });
    }

    ObservableValue<Optional<ChartPane>> chartInFront() {
        return front.flatMap(charts::get).orElse(Optional.empty());
    }

    /** Puts a button at the end of the titles. */
    void addTool(Node button) {
        header.getChildren().add(button);
    }

    /** The title of the tab in front takes the focus. From there the arrow keys lead to the others. */
    @Override
    public void requestFocus() {
        Objects.requireNonNull(tabs.get(front.get())).requestFocus();
    }

    /** One for each tab, the first nine with a number key. */
    List<MenuItem> menuItems(Consumer<Panel> show) {
        List<MenuItem> items = new ArrayList<>();
        for (Panel panel : tabs.keySet()) {
            Action action = new Action(panel.title(), () -> show.accept(panel));
            items.add((items.size() < NUMBERED ? action.withShortcut("Shortcut+" + (items.size() + 1)) : action)
                    .menuItem());
        }
        return items;
    }
}
