package org.nmpcgraph.files;

import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says of its kind. */
public final class FileNames {
    private FileNames() {}

    /** The extension is given in lower case, and found in any. */
    public static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
