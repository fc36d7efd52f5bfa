package org.nmpcgraph.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.nmpcgraph.fault.FileFaults;

/** Where the application keeps its own files: settings, autosaves and the error log. */
public record UserFolder(Path root) {
    private static final String NAME = "nmpc-graph-studio";

    /** {@code NMPC_HOME} if that is set, else the system's usual place for an application's data. */
    public static UserFolder ofThisUser() {
        return new UserFolder(variable("NMPC_HOME").orElseGet(() -> dataHome().resolve(NAME)));
    }

    /** A path in the folder, whose parent exists once this returns. */
    public Path prepare(String name) {
        Path file = root.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            return file;
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(file, failure);
        }
    }

    private static Path dataHome() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return variable("APPDATA").orElse(home);
        }
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support");
        }
        return variable("XDG_DATA_HOME").orElse(home.resolve(".local/share"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(value -> Path.of(value).toAbsolutePath());
    }
}
