package org.nmpcgraph.ui.common;

import java.nio.file.Path;
import java.util.UUID;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.UserFolder;

/** The window's ways to the user and to their disk. */
public record Desktop(Dialogs dialogs, FilePicker files, UserFolder folder) {
    private static final String KEPT = "kept";

    /**
     * Gives a file to data that have none, such as a pasted table. Saving a graph copies such files to its side.
     *
     * @param name a plain file name, by which the user will see the data
     */
    public Path keep(String name, byte[] content) {
        Path file = folder.prepare(KEPT + "/" + UUID.nameUUIDFromBytes(content) + "/" + name);
        AtomicFile.write(file, out -> out.write(content));
        return file;
    }

    public boolean isKept(Path file) {
        return file.startsWith(folder.root().resolve(KEPT));
    }
}
