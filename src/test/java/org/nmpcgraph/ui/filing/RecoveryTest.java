package org.nmpcgraph.ui.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.ui.common.Background;

class RecoveryTest extends FilingTest {
    @Test
    void anEditIsAutosavedHiddenFromOtherWindowsAndCleanedUpByASave() {
        draw("Rain");
        await(() -> !drafts().isEmpty());

        assertThat(GraphFile.read(drafts().get(0)).find("Rain")).isPresent();
        assertThat(AutosavedDocument.claimAbandoned(desktop.folder())).isEmpty();

        saveAs(folder.resolve("a.nmpc.json"));
        await(() -> drafts().isEmpty());
    }

    @Test
    void recoveredWorkIsUnsavedSurvivesASecondCrashAndSavesToItsOwnFile() throws TimeoutException {
        Path file = folder.resolve("a.nmpc.json");
        saveAs(file);
        draw("Rain");

        for (int crash = 0; crash < 2; crash++) {
            endWithoutAskingAndLaunchAgain();
            awaitText("Unsaved changes to “a”");
            answer("Recover");
            await(() -> workspace.graph().find("Rain").isPresent());
            Background.awaitWrites();
            assertThat(isModified()).isTrue();
            assertThat(drafts()).hasSize(1);
        }

        interact(filing.saver()::save);
        await(() -> !filing.saver().isModified());
        assertThat(GraphFile.read(file).find("Rain")).isPresent();
    }

    @Test
    void changesThatTheUserGaveUpAreNotOfferedAgain() throws TimeoutException {
        draw("Rain");
        endWithoutAskingAndLaunchAgain();
        answer("Discard");
        draw("Sun");

        closeWindow();
        answer("Don’t save");
        await(() -> !stage.isShowing());
        Background.awaitWrites();

        assertThat(desktop.folder().root().resolve("recovery")).isEmptyDirectory();
    }

    private void endWithoutAskingAndLaunchAgain() throws TimeoutException {
        interact(stage::hide);
        newStage();
        launch();
    }

    private List<Path> drafts() {
        return Optional.ofNullable(
                        desktop.folder().root().resolve("recovery").toFile().listFiles())
                .stream()
                .flatMap(Stream::of)
                .filter(file -> file.getName().endsWith(".json"))
                .map(File::toPath)
                .toList();
    }
}
