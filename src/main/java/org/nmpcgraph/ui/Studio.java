package org.nmpcgraph.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Settings;

/** The window on a real desktop. */
public class Studio extends Application {
    @Override
    public void start(Stage stage) {
        NativeFilePicker files = new NativeFilePicker(stage);
        Desktop desktop = new Desktop(new Dialogs(stage), files, UserFolder.ofThisUser());
        Settings settings = new Settings(desktop.folder());
        MainWindow window = new MainWindow(stage, desktop, settings);
        settings.recentFilesProperty()
                .subscribe(recent -> recent.stream().findFirst().ifPresent(files::startBeside));
        stage.show();
        Thread.setDefaultUncaughtExceptionHandler(new FaultReporter(desktop));
        getParameters()
                .getRaw()
                .forEach(file -> window.features().filing.opener().open(Path.of(file)));
    }
}
