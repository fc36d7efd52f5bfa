package org.nmpcgraph.ui.filing;

import java.nio.file.Path;

/** A document's file, and when it had last been changed as far as this window knows. */
record SavedFile(Path path, long lastModified) {
    static SavedFile asItIsNow(Path file) {
        return new SavedFile(file.toAbsolutePath().normalize(), file.toFile().lastModified());
    }

    boolean wasChangedByOthers() {
        long now = path.toFile().lastModified();
        return now != 0 && now != lastModified;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.nmpc|\\.model)?\\.json$", "");
    }
}
