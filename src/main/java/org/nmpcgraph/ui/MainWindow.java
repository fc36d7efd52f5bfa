package org.nmpcgraph.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.Product;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Icons;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.data.DataLoader;
import org.nmpcgraph.ui.data.FileChanges;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.filing.Filing;
import org.nmpcgraph.ui.filing.Saver;
import org.nmpcgraph.ui.layout.WindowLayout;
import org.nmpcgraph.ui.start.StartScreen;
import org.nmpcgraph.ui.suggestions.GraphFinder;

/** The window: menus and banners above either the start screen or the workbench. */
final class MainWindow {
    private final Workspace workspace = new Workspace();
    private final BorderPane root = new BorderPane();
    private final BorderPane page = new BorderPane();
    private final MenuBar menus = new MenuBar();
    private final VBox banners = new VBox();
    private final Stage stage;
    private final Desktop desktop;
    private final GraphFinder finder;
    private final WindowLayout layout;
    private final Filing filing;
    private final FileActions files;
    private final StartScreen startScreen;
    private @Nullable Features features;
    private @Nullable Workbench workbench;

    /** Builds no more than the start screen needs, so that the window is up early; {@link #furnish} adds the rest. */
    MainWindow(Stage stage, Desktop desktop, Settings settings, GraphFinder finder) {
        this.stage = stage;
        this.desktop = desktop;
        this.finder = finder;
        layout = settings.layout();
        workspace.chosenViewProperty().bindBidirectional(settings.viewProperty());
        workspace.themeProperty().bindBidirectional(settings.themeProperty());
        workspace.themeProperty().subscribe(Theme::apply);
        filing = new Filing(stage, workspace, desktop, settings);
        files = new FileActions(stage, filing, settings.recentFilesProperty());
        Action load =
                new Action("Start from data…", () -> startFrom(furnish().data.pickFiles())).withIcon(Feather.DATABASE);
        startScreen = new StartScreen(filing.opener(), settings, List.of(files.newGraph, files.open, load));
        banners.getChildren().addAll(menus, filing.banners());
        root.setTop(banners);
        page.setCenter(startScreen);
        // The strip lies over the page, which would otherwise jump at every opening.
        StackPane layers = new StackPane(page, filing.opener().progressStrip());
        layers.setAlignment(Pos.TOP_CENTER);
        root.setCenter(layers);
        frame(scene(), filing.saver());
    }

    Workspace workspace() {
        return workspace;
    }

    /** Builds the features and the menus, unless that has been done. */
    Features furnish() {
        if (features == null) {
            features = new Features(workspace, desktop, filing, finder);
            mount(features);
        }
        return features;
    }

    private void mount(Features all) {
        CanvasActions canvas = new CanvasActions(workspace, all.editor.commands());
        Rooms rooms = new Rooms(workspace, all.editor, all.panels, layout);
        Runnable showWorkbench = () -> {
            if (workbench == null) {
                workbench =
                        new Workbench(workspace, new Toolbar(workspace, files, canvas, all, rooms::show), rooms, all);
            }
            if (!workbench.equals(page.getCenter())) {
                page.setCenter(workbench);
                all.editor.canvas().requestFocus();
            }
        };
        workspace.openingProperty().subscribe((before, after) -> showWorkbench.run());
        workspace.documentProperty().subscribe((before, after) -> showWorkbench.run());
        workspace.panelProperty().subscribe((before, after) -> showWorkbench.run());
        if (workspace.opening() > 0) {
            showWorkbench.run();
        }

        Action samples =
                new Action("Start screen and samples", () -> showStartScreen(showWorkbench)).withIcon(Feather.HOME);
        Runnable finishTyping = () -> finishTyping(all.editor.canvas());
        MainMenus.fill(menus, files, samples, canvas, all, rooms.menu(), finishTyping);
        canvas.addSecondShortcuts(stage.getScene());
        banners.getChildren().add(new FileChanges(workspace, all.data));
        new FileDrops(filing.opener()::open, all.data::load).acceptOn(stage.getScene());
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, request -> finishTyping.run());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> all.calibrating.abandon());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> all.analyses.abandon());

        // After the calibration, whose end may start a search.
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> all.suggesting.abandon());
    }

    /** Opens a file that the program was started with. A data file leads to a draft. */
    void open(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (DataLoader.TABLES.extensions().stream().anyMatch(name::endsWith)) {
            startFrom(List.of(file));
        } else {
            furnish().filing.opener().open(file);
        }
    }

    private void startFrom(List<Path> data) {
        Features all = furnish();
        if (!data.isEmpty()) {
            filing.opener().newGraph(() -> all.data.load(data, all.draft::run));
        }
    }

    private Scene scene() {
        Scene scene = new Scene(root);
        scene.getStylesheets().addAll(Theme.commonStylesheet(), Theme.stylesheet(MainWindow.class, "window.css"));
        return scene;
    }

    private void frame(Scene scene, Saver saver) {
        stage.setScene(scene);
        WindowSize.fit(stage, Screen.getPrimary().getVisualBounds(), layout.frameProperty());
        stage.getIcons().setAll(Icons.forWindow());
        stage.titleProperty()
                .bind(saver.nameProperty()
                        .flatMap(name -> saver.modifiedProperty()
                                .map(modified -> (modified ? "*" : "") + name + " – " + Product.NAME)));
    }

    private void showStartScreen(Runnable back) {
        startScreen.offerReturn(new Action("Back to the open graph", back).withIcon(Feather.ARROW_LEFT));
        page.setCenter(startScreen);
    }

    /** A field takes its text when it loses the focus, which neither a menu nor a shortcut makes it do. */
    private void finishTyping(Node canvas) {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
            canvas.requestFocus();
        }
    }
}
