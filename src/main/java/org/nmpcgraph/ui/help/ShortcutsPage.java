package org.nmpcgraph.ui.help;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.ui.canvas.Shortcut;

/** Every gesture and key. */
final class ShortcutsPage extends HBox {
    private static final List<Shortcut> CHARTS = List.of(
            new Shortcut("Point", "Read the values"),
            new Shortcut("Wheel, + and −", "Zoom in time"),
            new Shortcut("Drag, arrow keys", "Pan"),
            new Shortcut("Double-click, Home", "Show everything"));

    ShortcutsPage(List<Menu> menus) {
        List<Shortcut> commands = menus.stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> new Shortcut(
                        item.getAccelerator().getDisplayText(), item.getText().replaceFirst("^(Undo|Redo) .*", "$1")))
                .distinct()
                .toList();
        VBox drawing = new VBox(
                20,
                section("Canvas, by mouse", Shortcut.ofMouse(), 250),
                section("Canvas, by keyboard", Shortcut.ofKeyboard(), 250),
                section("Charts", CHARTS, 250));
        setHgrow(drawing, Priority.ALWAYS);
        getChildren().addAll(drawing, section("Menus", commands, 110));
    }

    private static Node section(String title, List<Shortcut> shortcuts, double keyWidth) {
        GridPane table = new GridPane(12, 5);
        table.getColumnConstraints().add(new ColumnConstraints(keyWidth));
        for (Shortcut shortcut : shortcuts) {
            table.addRow(table.getRowCount(), line(shortcut.how(), "keys"), line(shortcut.what()));
        }
        return new VBox(8, line(title, "headline"), table);
    }

    private static Label line(String text, String... styles) {
        Label label = new Label(text);
        label.setMinWidth(USE_PREF_SIZE);
        label.getStyleClass().addAll(styles);
        return label;
    }
}
