package org.nmpcgraph.ui;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.calibration.Calibrating;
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
            Runnable beforeUse) {
        Menu export = Menus.of(
                "Export", features.exports.stream().map(Action::menuItem).toList());
        Menu file = files.menu(startScreen, export);
        Calibrating calibrating = features.calibrating;
        Action openModel = new Action("Open model…", features.filing.opener()::chooseModel).withIcon(Feather.FOLDER);
        Menu model = Menus.of(
                "_Model",
                Menus.items(calibrating.start(), calibrating.stop(), calibrating.cancel()),
                Menus.items(openModel, features.exportModel));
        Menu data = Menus.of(
                "_Data",
                Menus.items(features.data.chooseFiles(), features.data.paste()),
                Menus.items(features.data.removeAll()));
        Menu help = Menus.of(
                "_Help",
                Menus.items(features.help.notation(), features.help.shortcuts(bar.getMenus())),
                Menus.items(features.help.about()));
        file.setOnMenuValidation(event -> beforeUse.run());
        model.setOnMenuValidation(event -> beforeUse.run());
        bar.getMenus()
                .addAll(
                        file,
                        canvas.editMenu(),
                        canvas.viewMenu(features.panels.menuItems(features.prediction.enlarge())),
                        data,
                        model,
                        help);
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
