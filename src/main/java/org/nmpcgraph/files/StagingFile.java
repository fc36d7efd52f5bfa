package org.nmpcgraph.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * The hidden file in which a save is prepared. Its writer holds a lock on it, which the system lifts when the process
 * dies, so a later save can tell an abandoned draft from one in progress.
 */
final class StagingFile implements Closeable {
    /** Earlier releases left out leading zeros. */
    private static final Pattern NAME = Pattern.compile("\\.nmpc-[0-9a-f]{12,16}\\.tmp");

    /** Covers the moments before and after the lock is held, and earlier releases, which take none. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    /** This process must not probe its own drafts: on POSIX, closing any channel to a file lifts its locks on it. */
    private static final Set<Path> OWN_NAMES = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private StagingFile(Path path) throws IOException {
        this.path = path;
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OWN_NAMES.add(path.getFileName());
    }

    static StagingFile beside(Path file) throws IOException {
        String digits = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        return new StagingFile(file.resolveSibling(".nmpc-" + digits + ".tmp"));
    }

    /** Never fails, since tidying must not stand in the way of a save. */
    static void removeAbandonedBeside(Path file) {
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(file.resolveSibling(""), StagingFile::isOfAnotherProcess)) {
            drafts.forEach(StagingFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException unlistable) {
            // A folder may take files without showing them.
        }
    }

    Path path() {
        return path;
    }

    /** Puts the content on the disk, after which the draft can be moved. */
    void fill(AtomicFile.Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
            tryLock(channel);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
            Files.deleteIfExists(path);
        } finally {
            OWN_NAMES.remove(path.getFileName());
        }
    }

    private static boolean isOfAnotherProcess(Path file) {
        return NAME.matcher(file.getFileName().toString()).matches() && !OWN_NAMES.contains(file.getFileName());
    }

    private static void removeIfAbandoned(Path draft) {
        try {
            BasicFileAttributes facts =
                    Files.readAttributes(draft, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (facts.isRegularFile()
                    && facts.lastModifiedTime()
                            .toInstant()
                            .isBefore(Instant.now().minus(GRACE))) {
                try (FileChannel probe = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    if (tryLock(probe)) {
                        Files.delete(draft);
                    }
                }
            }
        } catch (IOException notOurs) {
            // It is another user's, or another save has just removed it.
        }
    }

    /** On a file system without locks this fails for all alike, so drafts are written there but never removed. */
    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException refused) {
            return false;
        }
    }
}
