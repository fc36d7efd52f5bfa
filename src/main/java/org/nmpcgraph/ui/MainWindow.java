package org.nmpcgraph.ui;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Icons;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Filing;
import org.nmpcgraph.ui.filing.Saver;
import org.nmpcgraph.ui.start.StartScreen;

/** The window: menus and banners above either the start screen or the workbench. */
final class MainWindow {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;

    private final Workspace workspace = new Workspace();
    private final BorderPane root = new BorderPane();
    private final Stage stage;
    private final Features features;
    private final Workbench workbench;
    private final StartScreen startScreen;

    MainWindow(Stage stage, Desktop desktop, Settings settings) {
        this.stage = stage;
        workspace.themeProperty().bindBidirectional(settings.themeProperty());
        workspace.themeProperty().subscribe(Theme::apply);
        Filing filing = new Filing(stage, workspace, desktop, settings);
        features = new Features(workspace, desktop, filing);
        FileActions files = new FileActions(stage, filing, settings.recentFilesProperty());
        CanvasActions canvas = new CanvasActions(workspace, features.editor.commands());
        startScreen = new StartScreen(
                filing.opener(), settings, List.of(files.newGraph, files.open, features.data.chooseFiles()));
        workbench = new Workbench(workspace, new Toolbar(workspace, files, canvas, features), features);
        Action samples = new Action("Start screen and samples", this::showStartScreen).withIcon(Feather.HOME);
        MenuBar menus = new MainMenus(files, samples, canvas, features, this::finishTyping);

        root.setTop(new VBox(menus, filing.banners()));
        root.setCenter(startScreen);
        workspace.openingProperty().subscribe((before, after) -> showWorkbench());
        workspace.documentProperty().subscribe((before, after) -> showWorkbench());
        workspace.panelProperty().subscribe((before, after) -> showWorkbench());

        Scene scene = scene();
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), canvas.redo::run);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+PLUS"), features.editor.commands()::zoomIn);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+ADD"), features.editor.commands()::zoomIn);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+SUBTRACT"), features.editor.commands()::zoomOut);
        new FileDrops(filing.opener()::open, features.data::load).acceptOn(scene);
        frame(scene, filing.saver());
    }

    Workspace workspace() {
        return workspace;
    }

    Features features() {
        return features;
    }

    private Scene scene() {
        Scene scene = new Scene(root);
        scene.getStylesheets().addAll(Theme.commonStylesheet(), Theme.stylesheet(MainWindow.class, "window.css"));
        return scene;
    }

    private void frame(Scene scene, Saver saver) {
        stage.setScene(scene);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setMinWidth(1024);
        stage.setMinHeight(600);
        stage.getIcons().setAll(Icons.forWindow());
        stage.titleProperty()
                .bind(saver.nameProperty()
                        .flatMap(name -> saver.modifiedProperty()
                                .map(modified -> (modified ? "*" : "") + name + " – " + Product.NAME)));
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, request -> finishTyping());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> features.calibrating.abandon());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> features.analyses.abandon());
    }

    private void showStartScreen() {
        startScreen.offerReturn(new Action("Back to the open graph", this::showWorkbench).withIcon(Feather.ARROW_LEFT));
        root.setCenter(startScreen);
    }

    private void showWorkbench() {
        if (!workbench.equals(root.getCenter())) {
            root.setCenter(workbench);
            // The canvas joins the scene, and can take the focus, only once its split pane has a skin.
            root.applyCss();
            features.editor.canvas().requestFocus();
        }
    }

    /** A field takes its text when it loses the focus, which neither a menu nor a shortcut makes it do. */
    private void finishTyping() {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
            features.editor.canvas().requestFocus();
        }
    }
}
