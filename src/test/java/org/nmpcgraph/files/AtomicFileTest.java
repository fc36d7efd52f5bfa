package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.fault.InputException;

class AtomicFileTest {
    @TempDir
    private Path folder;

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldContentAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("work.json"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("work.json", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.json");
    }

    @Test
    void aFolderThatIsGoneIsNamedAsTheCause() {
        assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("gone/work.json"), "new"))
                .hasMessageContaining("its folder does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("work.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);

        AtomicFile.writeText(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aDraftIsSparedWhileItsProcessLivesAndRemovedAfterAKill() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("work.json"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process saver = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StalledSave.class.getName(),
                        file.toString())
                .start();
        try {
            assertThat(saver.getInputStream().read()).isEqualTo('!');
            ageAllIn(folder);
            AtomicFile.writeText(folder.resolve("other.json"), "new");
            assertThat(folder.toFile().list()).hasSize(3);
        } finally {
            saver.destroyForcibly().waitFor();
        }

        AtomicFile.writeText(folder.resolve("other.json"), "newer");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("work.json", "other.json");
        assertThat(file).hasContent("old");
    }

    @Test
    void aFreshDraftAndWhateverOnlyLooksLikeOneAreSpared() throws IOException {
        List<String> lookalikes = List.of(".nmpc-1.tmp", ".nmpc-notes-of-monday.tmp", "nmpc-0123456789abcdef.tmp");
        for (String name : lookalikes) {
            Files.writeString(folder.resolve(name), "mine");
        }
        Path directory = Files.createDirectory(folder.resolve(".nmpc-0123456789abcdef.tmp"));
        ageAllIn(folder);
        Path fresh = Files.writeString(folder.resolve(".nmpc-fedcba9876543210.tmp"), "being written");

        AtomicFile.writeText(folder.resolve("work.json"), "new");

        assertThat(lookalikes)
                .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("mine"));
        assertThat(directory).exists();
        assertThat(fresh).exists();
    }

    private static void ageAllIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
        }
    }

    /** Stops in the middle of a save, and says so. */
    static final class StalledSave {
        private StalledSave() {}

        public static void main(String[] args) {
            Path file = Path.of(args[0]);
            AtomicFile.write(file, out -> {
                System.out.print('!');
                System.out.flush();
                out.write(System.in.read());
            });
        }
    }
}
