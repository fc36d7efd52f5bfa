package org.nmpcgraph.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.nmpcgraph.fault.FileFaults;

/** Writes a file so that, whatever happens meanwhile, it holds either its old content or all of the new. */
public final class AtomicFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Throws an {@code InputException} that names the file and the cause if it cannot be written. */
    public static void write(Path file, Content content) {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or device such as /dev/stdout must be written to, not replaced.
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(file, failure);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        StagingFile.removeAbandonedBeside(file);
        try (StagingFile draft = StagingFile.beside(file)) {
            // First, so that private content is never open to others.
            copyPermissions(file, draft.path());
            draft.fill(content);
            Files.move(draft.path(), file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            var permissions = Files.getPosixFilePermissions(from);
            // Some file systems give every file the same permissions and refuse to set any.
            if (!permissions.equals(Files.getPosixFilePermissions(to))) {
                Files.setPosixFilePermissions(to, permissions);
            }
        }
    }
}
