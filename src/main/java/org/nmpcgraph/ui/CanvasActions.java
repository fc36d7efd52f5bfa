package org.nmpcgraph.ui;

import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.ui.canvas.Commands;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;

/** The Edit and View menus. */
final class CanvasActions {
    final Action undo;
    final Action redo;
    final Action tidy;
    final Action fit;
    private final Workspace workspace;
    private final Commands commands;

    CanvasActions(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        this.commands = commands;
        undo = step("Undo", workspace::undo, workspace.undoLabelProperty())
                .withIcon(Feather.CORNER_UP_LEFT)
                .withShortcut("Shortcut+Z");
        redo = step("Redo", workspace::redo, workspace.redoLabelProperty())
                .withIcon(Feather.CORNER_UP_RIGHT)
                .withShortcut("Shortcut+Shift+Z");
        ObservableValue<String> blank =
                workspace.graphProperty().map(graph -> graph.components().isEmpty() ? "Nothing is drawn yet." : "");
        tidy = new Action("Tidy layout", commands::tidy)
                .withIcon(Feather.GRID)
                .withShortcut("Shortcut+T")
                .unless(blank);
        fit = new Action("Fit", commands::fit)
                .withIcon(Feather.MAXIMIZE)
                .withShortcut("Shortcut+Shift+F")
                .unless(blank);
    }

    Menu editMenu() {
        ObservableValue<String> unselected =
                workspace.selectionProperty().map(ids -> ids.isEmpty() ? "Nothing is selected." : "");
        return Menus.of(
                "_Edit",
                Menus.items(undo, redo),
                Menus.items(
                        new Action("Cut", commands::cut)
                                .withIcon(Feather.SCISSORS)
                                .withShortcut("Shortcut+X")
                                .unless(unselected),
                        new Action("Copy", commands::copy)
                                .withIcon(Feather.COPY)
                                .withShortcut("Shortcut+C")
                                .unless(unselected),
                        new Action("Paste", commands::paste)
                                .withIcon(Feather.CLIPBOARD)
                                .withShortcut("Shortcut+V"),
                        new Action("Duplicate", commands::duplicate)
                                .withShortcut("Shortcut+D")
                                .unless(unselected),
                        new Action("Delete", commands::delete).withIcon(Feather.TRASH_2)),
                Menus.items(new Action("Select all", commands::selectAll).withShortcut("Shortcut+A"), tidy));
    }

    Menu viewMenu() {
        return Menus.of(
                "_View",
                Menus.items(
                        new Action("Zoom in", commands::zoomIn)
                                .withIcon(Feather.ZOOM_IN)
                                .withShortcut("Shortcut+Equals"),
                        new Action("Zoom out", commands::zoomOut)
                                .withIcon(Feather.ZOOM_OUT)
                                .withShortcut("Shortcut+Minus"),
                        new Action("Actual size", commands::actualSize).withShortcut("Shortcut+0"),
                        fit),
                Menus.items(new Action("", commands::switchView)
                        .withText(workspace
                                .documentProperty()
                                .map(document -> document.view() == GraphView.SIMPLE ? "Full notation" : "Simple view"))
                        .withIcon(Feather.EYE)
                        .withShortcut("Shortcut+Shift+L")),
                Menus.items(otherTheme(workspace.themeProperty())));
    }

    /** Keys that other programs or other keyboards use for the same things. A menu item can show only one. */
    void addSecondShortcuts(Scene scene) {
        Map.<KeyCode, Runnable>of(
                        KeyCode.Y,
                        redo::run,
                        KeyCode.PLUS,
                        commands::zoomIn,
                        KeyCode.ADD,
                        commands::zoomIn,
                        KeyCode.SUBTRACT,
                        commands::zoomOut)
                .forEach((key, effect) ->
                        scene.getAccelerators().put(new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN), effect));
    }

    private static Action step(String verb, Runnable effect, ObservableValue<String> label) {
        return new Action(verb, effect)
                .withText(label.map(text -> (verb + " " + text).strip()))
                .unless(label.map(text -> text.isEmpty() ? verb + " has no step to take." : ""));
    }

    private static Action otherTheme(ObjectProperty<Theme> theme) {
        return new Action("", () -> theme.set(theme.get().isDark() ? Theme.LIGHT : Theme.DARK))
                .withText(theme.map(now -> now.isDark() ? "Light theme" : "Dark theme"))
                .withIcon(Feather.MOON)
                .withShortcut("Shortcut+Shift+D");
    }
}
