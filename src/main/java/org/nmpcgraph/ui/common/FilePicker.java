package org.nmpcgraph.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. An empty answer means that they cancelled. */
public interface FilePicker {
    Optional<Path> open(String title, FileType type);

    List<Path> openSeveral(String title, FileType type);

    /** The user has agreed to replace the file if it exists. The suggested name has no extension. */
    Optional<Path> save(String title, String suggestedName, FileType type);
}
