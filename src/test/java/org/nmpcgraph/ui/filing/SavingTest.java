package org.nmpcgraph.ui.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Settings;

class SavingTest extends FilingTest {
    @Test
    void undoStillWorksAfterASaveAndRedoReturnsToTheSavedState() {
        draw("Rain");
        saveAs(folder.resolve("a.nmpc.json"));

        interact(workspace::undo);
        assertThat(workspace.graph().components()).isEmpty();
        assertThat(isModified()).isTrue();

        interact(workspace::redo);
        assertThat(isModified()).isFalse();
    }

    @Test
    void aFailedSaveStaysVisibleAndKeepsTheWindowOpenUntilAnotherSucceeds() {
        draw("Rain");
        files.willPick(folder.resolve("gone/a.nmpc.json"));

        closeWindow();
        answer("Save");
        awaitText("its folder does not exist");
        assertThat(isModified()).isTrue();
        assertThat(stage.isShowing()).isTrue();

        saveAs(folder.resolve("a.nmpc.json"));
        assertThat(onFx(FilingTest::textOnScreen)).isEmpty();
    }

    @Test
    void closingAsksAndOnlyAnAnswerCloses() {
        draw("Rain");

        closeWindow();
        answer("Cancel");
        assertThat(stage.isShowing()).isTrue();

        files.willPick(folder.resolve("a.nmpc.json"));
        closeWindow();
        answer("Save");
        await(() -> !stage.isShowing());
        assertThat(GraphFile.read(folder.resolve("a.nmpc.json")).find("Rain")).isPresent();
    }

    @Test
    void closingWaitsForASaveUnderWayBeforeItDecidesWhetherToAsk() {
        draw("Rain");
        saveAs(folder.resolve("a.nmpc.json"));

        interact(() -> {
            workspace.undo();
            filing.saver().save();
            workspace.redo();
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        });

        answer("Save");
        await(() -> !stage.isShowing());
        assertThat(GraphFile.read(folder.resolve("a.nmpc.json")).find("Rain")).isPresent();
    }

    @Test
    void cancellingTheFileDialogCancelsTheNewGraph() {
        draw("Rain");

        later(filing.opener()::newGraph);
        answer("Save");

        assertThat(onFx(workspace::graph).find("Rain")).isPresent();
    }

    @Test
    void aTruncatedFileIsExplainedAndLosesNoWork() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.nmpc.json"), "{\"format\": \"nmpc-graph\", \"vers");
        draw("Rain");

        later(() -> filing.opener().open(cut));
        answer("Don’t save");

        awaitText("cut short");
        assertThat(workspace.graph().find("Rain")).isPresent();
        assertThat(isModified()).isTrue();
    }

    @Test
    void aFileThatSomeoneElseChangedIsNotReplacedUnasked() throws IOException {
        Path file = folder.resolve("a.nmpc.json");
        saveAs(file);
        GraphFile.write(file, Sketch.soil());
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        draw("Wind");

        later(filing.saver()::save);
        awaitText("changed outside this window");
        assertThat(GraphFile.read(file)).isEqualTo(Sketch.soil());

        answer("Replace");
        await(() -> !filing.saver().isModified());
        assertThat(GraphFile.read(file).find("Wind")).isPresent();
    }

    @Test
    void aSavedSampleTakesItsDataAlongWithoutReplacingTheUsersOwn() throws IOException {
        Path own = Files.writeString(folder.resolve("soil-moisture-simulated.csv"), "mine");
        interact(() -> filing.opener().open(Sample.all().get(0)));
        await(() -> workspace.document().data().table().isPresent());

        saveAs(folder.resolve("first.nmpc.json"));
        saveAs(folder.resolve("second.nmpc.json"));

        assertThat(own).hasContent("mine");
        assertThat(folder.resolve("second.nmpc.json")).content().contains("\"soil-moisture-simulated-2.csv\"");
        assertThat(folder.resolve("soil-moisture-simulated-2.csv"))
                .hasBinaryContent(Sample.bytesOf(own.getFileName().toString()));
    }

    @Test
    void recentFilesOutliveTheWindowLatestFirst() {
        saveAs(folder.resolve("a.nmpc.json"));
        saveAs(folder.resolve("b.nmpc.json"));
        open(folder.resolve("a.nmpc.json"));
        Background.awaitWrites();

        assertThat(new Settings(desktop.folder()).recentFilesProperty().getValue())
                .containsExactly(folder.resolve("a.nmpc.json"), folder.resolve("b.nmpc.json"));
    }
}
