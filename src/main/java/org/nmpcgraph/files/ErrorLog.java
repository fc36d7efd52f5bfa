package org.nmpcgraph.files;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import org.nmpcgraph.fault.InputException;

/** Keeps the stack traces of the program's own faults, so that a user can send them with a report. */
public record ErrorLog(UserFolder folder) {
    private static final long MAX_BYTES = 1 << 20;

    /** Appends the fault, and returns the log file unless that could not be written. */
    public Optional<Path> record(Throwable fault) {
        try {
            Path log = folder.prepare("errors.log");
            if (Files.exists(log) && Files.size(log) > MAX_BYTES) {
                Files.move(log, log.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(log, report(fault), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Optional.of(log);
        } catch (IOException | InputException unwritable) {
            return Optional.empty();
        }
    }

    public static String report(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return Instant.now() + " " + Product.nameAndVersion() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + System.lineSeparator() + trace + System.lineSeparator();
    }
}
