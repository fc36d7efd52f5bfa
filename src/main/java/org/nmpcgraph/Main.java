package org.nmpcgraph;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.nmpcgraph.cli.Cli;
import org.nmpcgraph.cli.StandardOutput;
import org.nmpcgraph.cli.StreamCharset;
import org.nmpcgraph.ui.Launcher;

/** Opens the window or runs a command. A command loads no JavaFX class. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Charts use Java 2D, which must not open a display connection of its own.
        System.setProperty("java.awt.headless", "true");
        PrintWriter out =
                new PrintWriter(new StandardOutput(), false, StreamCharset.of("stdout", System.getProperties()));
        PrintWriter err = new PrintWriter(
                new FileOutputStream(FileDescriptor.err), true, StreamCharset.of("stderr", System.getProperties()));
        System.exit(opensWindow(args) ? Launcher.run(err, args) : Cli.run(out, err, args));
    }

    static boolean opensWindow(String... args) {
        if (args.length != 1) {
            return args.length == 0;
        }
        String word = args[0];
        return !Cli.isCommand(word)
                && !word.startsWith("-")
                && (word.toLowerCase(Locale.ROOT).endsWith(".json") || new File(word).isFile());
    }
}
