package org.nmpcgraph.ui.filing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.FileFaults;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.document.Document;

/**
 * An autosaved document. Its window holds a lock that the system releases however the process ends, so a draft that can
 * be locked was left by a crash.
 */
final class AutosavedDocument {
    private static final String FOLDER = "recovery";

    private final UserFolder folder;
    private final Path file;
    private @Nullable FileChannel lock;

    private AutosavedDocument(UserFolder folder, Path file) {
        this.folder = folder;
        this.file = file;
    }

    static AutosavedDocument fresh(UserFolder folder) {
        return new AutosavedDocument(
                folder, folder.root().resolve(FOLDER).resolve(UUID.randomUUID() + FileFormat.GRAPH.extension()));
    }

    /** The latest first. They are now locked, so that no second window offers them too. */
    static List<AutosavedDocument> claimAbandoned(UserFolder folder) {
        try (Stream<Path> files = Files.list(folder.root().resolve(FOLDER))) {
            return files.filter(file -> file.toString().endsWith(FileFormat.GRAPH.extension()))
                    .map(file -> new AutosavedDocument(folder, file))
                    .filter(AutosavedDocument::claim)
                    .sorted(Comparator.comparing(AutosavedDocument::time).reversed())
                    .toList();
        } catch (IOException neverAutosaved) {
            return List.of();
        }
    }

    Instant time() {
        return Instant.ofEpochMilli(file.toFile().lastModified());
    }

    void write(Document document, String name, Optional<SavedFile> home) {
        folder.prepare(FOLDER + "/" + file.getFileName());
        claim();
        ObjectNode json =
                DocumentWriter.workOf(document, UnaryOperator.identity()).toJson(file);
        ObjectNode origin = json.putObject("draftOf").put("name", name);
        home.ifPresent(saved -> origin.put("path", saved.path().toString()).put("lastModified", saved.lastModified()));
        AtomicFile.writeText(file, JsonWriter.write(json));
    }

    String name() {
        return JsonReader.read(file).get("draftOf").get("name").asText();
    }

    Opened read() {
        JsonValue json = JsonReader.read(file);
        JsonValue origin = json.get("draftOf");
        Optional<SavedFile> home = origin.find("path")
                .map(path -> new SavedFile(
                        Path.of(path.asText()), origin.get("lastModified").asLong()));
        return Opened.graph(json, file::resolveSibling, home);
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
            release();
            Files.deleteIfExists(lockFile());
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(file, failure);
        }
    }

    /** Leaves the draft for the next start to find. */
    void release() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException failure) {
            throw FileFaults.cannotWrite(lockFile(), failure);
        }
    }

    private boolean claim() {
        if (lock != null) {
            return true;
        }
        try {
            lock = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                release();
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            release();
        } catch (IOException noLocksOnThisDisk) {
            // Offering a draft that is still in use does less harm than hiding one that is not.
            return true;
        }
        return lock != null;
    }

    private Path lockFile() {
        return file.resolveSibling(file.getFileName() + ".lock");
    }
}
