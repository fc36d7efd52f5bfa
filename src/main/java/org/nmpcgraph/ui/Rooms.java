package org.nmpcgraph.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;
import org.nmpcgraph.ui.layout.Split;
import org.nmpcgraph.ui.layout.WindowLayout;

/** Shares the window out among the graph, the inspector and the results, and has the commands that change that. */
final class Rooms extends StackPane {
    private static final double NARROWEST_WITH_RESULTS_BESIDE = 1180;
    private static final double NARROWEST_WITH_INSPECTOR_BESIDE = 1100;

    private enum Shown {
        BOTH,
        GRAPH,
        RESULTS
    }

    private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(Shown.BOTH);
    private final ObjectProperty<Panel> front;
    private final WindowLayout layout;
    private final Panels panels;
    private final List<Node> focusOrder;
    private final Action enlargeResults;

    Rooms(Workspace workspace, GraphEditor editor, Panels panels, WindowLayout layout) {
        this.front = workspace.panelProperty();
        this.layout = layout;
        this.panels = panels;
        focusOrder = List.of(editor.palette(), editor.canvas(), editor.inspector(), panels);
        BorderPane drawing = new BorderPane(editor.canvas(), null, null, null, editor.palette());
        drawing.setMinSize(240, 140);
        Split graph = new Split(
                drawing, editor.inspector(), layout.inspectorDividerProperty(), "Divider between canvas and inspector");
        graph.setMinSize(360, 160);
        editor.inspector().visibleProperty().bind(layout.inspectorShownProperty());
        Split whole = new Split(graph, panels, layout.resultsDividerProperty(), "Divider between graph and results");
        Runnable orient = () -> {
            whole.setStacked(areResultsBelow());
            graph.setStacked(!areResultsBelow() && graph.getWidth() < NARROWEST_WITH_INSPECTOR_BESIDE);
        };
        Stream.of(widthProperty(), graph.widthProperty(), layout.resultsBelowProperty())
                .forEach(property -> property.addListener((observable, before, after) -> orient.run()));
        getChildren().add(whole);

        enlargeResults = alone(Shown.RESULTS, "Enlarge the results", "Show the graph again")
                .withShortcut("Shortcut+Shift+E");
        Button enlarge = enlargeResults.iconButton();
        enlarge.setId("enlarge");
        enlarge.graphicProperty()
                .bind(shown.map(now -> new FontIcon(now == Shown.RESULTS ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
        panels.addTool(enlarge);
        shown.subscribe((before, now) -> {
            graph.setVisible(now != Shown.RESULTS);
            panels.setVisible(now != Shown.GRAPH);
            (graph.isVisible() ? editor.canvas() : panels).requestFocus();
        });
        front.subscribe((before, after) -> revealResults());
        workspace.openingProperty().subscribe((before, after) -> shown.set(Shown.BOTH));
    }

    ObservableValue<Boolean> graphShownProperty() {
        return shown.map(now -> now != Shown.RESULTS);
    }

    /** Brings a tab to the front, and into sight. */
    void show(Panel panel) {
        front.set(panel);
        revealResults();
    }

    Menu menu() {
        return Menus.of(
                "_Window",
                panels.menuItems(this::show),
                Menus.items(
                        enlargeResults,
                        alone(Shown.GRAPH, "Enlarge the graph", "Show the results again")
                                .withShortcut("Shortcut+Shift+G")),
                Menus.items(
                        toggle(layout.inspectorShownProperty(), "Show the inspector", "Hide the inspector")
                                .withShortcut("Shortcut+I"),
                        toggle(layout.resultsBelowProperty(), "Results below the graph", "Results beside the graph"),
                        new Action("Reset the layout", this::reset)),
                Menus.items(
                        new Action("Go to the next part", () -> moveFocus(1)).withShortcut("F6"),
                        new Action("Go to the previous part", () -> moveFocus(-1)).withShortcut("Shift+F6")));
    }

    private boolean areResultsBelow() {
        return layout.resultsBelowProperty().get() || getWidth() < NARROWEST_WITH_RESULTS_BESIDE;
    }

    private void revealResults() {
        if (shown.get() == Shown.GRAPH) {
            shown.set(Shown.BOTH);
        }
    }

    private void reset() {
        layout.reset();
        shown.set(Shown.BOTH);
    }

    private Action alone(Shown part, String enlarge, String restore) {
        return new Action("", () -> shown.set(shown.get() == part ? Shown.BOTH : part))
                .withText(shown.map(now -> now == part ? restore : enlarge));
    }

    private static Action toggle(BooleanProperty setting, String switchOn, String switchOff) {
        return new Action("", () -> setting.set(!setting.get())).withText(setting.map(on -> on ? switchOff : switchOn));
    }

    private void moveFocus(int step) {
        List<Node> parts = focusOrder.stream().filter(Rooms::isInSight).toList();
        int present = IntStream.range(0, parts.size())
                .filter(index -> parts.get(index).isFocusWithin())
                .findFirst()
                .orElse(-1);
        parts.get(Math.floorMod(present + step, parts.size())).requestFocus();
    }

    private static boolean isInSight(Node part) {
        return Stream.iterate(part, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }
}
