package org.nmpcgraph.ui;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.Action;

/** The content of the menu bar. */
final class MainMenus {
    private MainMenus() {}

    /** {@code beforeUse} runs ahead of the menus that act on the document as a whole, and of their shortcuts. */
    static void fill(
            MenuBar bar,
            FileActions files,
            Action startScreen,
            CanvasActions canvas,
            Features features,
            Menu window,
            Runnable beforeUse) {
        Menu export = Menus.of("Export", Menus.items(features.exports));
        Menu file = files.menu(startScreen, export);

        Action openModel = new Action("Open model…", features.filing.opener()::chooseModel).withIcon(Feather.FOLDER);
        Menu model = Menus.of("_Model", Menus.items(features.modelMenu), Menus.items(openModel, features.exportModel));
        Menu data = Menus.of("_Data", Menus.items(features.dataMenu), Menus.items(features.data.removeAll()));
        Menu help = Menus.of(
                "_Help",
                Menus.items(features.help.notation(), features.help.shortcuts(bar.getMenus())),
                Menus.items(features.help.about()));
        file.setOnMenuValidation(event -> beforeUse.run());
        model.setOnMenuValidation(event -> beforeUse.run());
        bar.getMenus().addAll(file, canvas.editMenu(), canvas.viewMenu(), data, model, window, help);
        bar.setUseSystemMenuBar(suitsSystemMenuBar(System.getProperty("javafx.version")));
    }

    /**
     * Before JavaFX 24, macOS's own menu bar also gets the keys that a control has used, so that Cut or Undo in a text
     * field would change the graph too. A bar inside the window does not.
     */
    static boolean suitsSystemMenuBar(String javaFxVersion) {
        return Integer.parseInt(javaFxVersion.replaceFirst("\\D.*", "")) >= 24;
    }
}
