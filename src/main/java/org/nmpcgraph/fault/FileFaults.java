package org.nmpcgraph.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Says in plain words why a file could not be read or written. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException cannotRead(Path file, IOException cause) {
        return new InputException("Cannot read " + file + ": " + reason(file, cause, "there is no such file"), cause);
    }

    public static InputException cannotWrite(Path file, IOException cause) {
        return new InputException(
                "Cannot write " + file + ": " + reason(file, cause, "its folder does not exist"), cause);
    }

    private static String reason(Path file, IOException cause, String ifMissing) {
        if (Files.isDirectory(file)) {
            return "it is a folder.";
        }
        if (cause instanceof NoSuchFileException) {
            return ifMissing + ".";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied.";
        }
        String detail = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(detail, "the system refused") + ".";
    }
}
