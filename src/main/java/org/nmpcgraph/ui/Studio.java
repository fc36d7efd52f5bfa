package org.nmpcgraph.ui;

import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Settings;
import org.nmpcgraph.ui.suggestions.GraphFinder;

/** The window on a real desktop. */
public class Studio extends Application {
    private static final Duration TIME_TO_PAINT = Duration.millis(100);

    @Override
    public void start(Stage stage) {
        NativeFilePicker files = new NativeFilePicker(stage);
        Desktop desktop = new Desktop(new Dialogs(stage), files, UserFolder.ofThisUser());
        Settings settings = new Settings(desktop.folder());
        MainWindow window = new MainWindow(stage, desktop, settings, GraphFinder.IMPROVER);
        settings.recentFilesProperty()
                .subscribe(recent -> recent.stream().findFirst().ifPresent(files::startBeside));
        stage.show();
        Thread.setDefaultUncaughtExceptionHandler(new FaultReporter(desktop));
        PauseTransition firstFrames = new PauseTransition(TIME_TO_PAINT);
        firstFrames.setOnFinished(event -> {
            window.furnish();
            getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
        });
        firstFrames.play();
    }
}
