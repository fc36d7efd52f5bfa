package org.nmpcgraph.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.filing.Filing;

/** The File menu. */
final class FileActions {
    final Action newGraph;
    final Action open;
    final Action save;
    private final Action saveAs;
    private final Action quit;
    private final Menu recent = new Menu("Open recent");

    FileActions(Stage stage, Filing filing, ObservableValue<List<Path>> recentFiles) {
        newGraph = new Action("New graph", filing.opener()::newGraph)
                .withIcon(Feather.FILE_PLUS)
                .withShortcut("Shortcut+N");
        open = new Action("Open…", filing.opener()::choose)
                .withIcon(Feather.FOLDER)
                .withShortcut("Shortcut+O");
        save = new Action("Save", filing.saver()::save).withIcon(Feather.SAVE).withShortcut("Shortcut+S");
        saveAs = new Action("Save as…", filing.saver()::saveAs).withShortcut("Shortcut+Shift+S");
        quit = new Action("Quit", () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))
                .withShortcut("Shortcut+Q");
        recentFiles.subscribe(files -> {
            recent.setDisable(files.isEmpty());
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> new Action(
                                            file.toString(),
                                            () -> filing.opener().open(file))
                                    .menuItem())
                            .toList());
        });
    }

    Menu menu(Action startScreen, Menu export) {
        return Menus.of(
                "_File",
                List.of(newGraph.menuItem(), open.menuItem(), recent, startScreen.menuItem()),
                Menus.items(save, saveAs),
                List.of(export),
                Menus.items(quit));
    }
}
