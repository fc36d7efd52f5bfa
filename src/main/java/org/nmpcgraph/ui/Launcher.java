package org.nmpcgraph.ui;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.nmpcgraph.cli.Cli;
import org.nmpcgraph.ui.common.Background;

/** Starts JavaFX and waits for the window to close. */
public final class Launcher {
    /** Held here because the logging system would forget the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns the exit status. The one argument, if any, is a file to open. */
    public static int run(PrintWriter err, String... args) {
        Optional<String> obstacle = WindowNeeds.ofThisJar().flatMap(needs -> needs.unmetBy(System.getProperties()));
        if (obstacle.isPresent()) {
            return refuse(err, obstacle.get());
        }
        // JavaFX warns at every start that it was loaded from the class path, where a single jar has to put it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Application.launch(Studio.class, args);
        } catch (UnsupportedOperationException noDisplay) {
            return refuse(err, String.valueOf(noDisplay.getMessage()));
        }
        Background.awaitWrites();
        return Cli.DONE;
    }

    private static int refuse(PrintWriter err, String reason) {
        err.println(
                "The window cannot open: " + reason + ". The commands work without it; run with --help to list them.");
        return Cli.BAD_INPUT;
    }
}
