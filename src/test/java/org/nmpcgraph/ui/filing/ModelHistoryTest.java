package org.nmpcgraph.ui.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Pond;

class ModelHistoryTest extends WindowTest {
    private Path model;

    @BeforeEach
    void writeTheModel() {
        model = folder.resolve("pond.model.json");
        ModelFile.write(model, Pond.MODEL, Optional.of(Pond.HISTORY));
    }

    @Test
    void aModelOpensWithItsHistoryWhichASavedGraphKeeps() {
        open(model);
        assertThat(workspace.document().data().table()).contains(Pond.HISTORY);

        Path graph = folder.resolve("pond.nmpc.json");
        files.willPick(graph);
        choose("Save");
        awaitText("Saved pond.nmpc.json");
        open(graph);

        assertThat(folder.resolve("pond-history.csv")).exists();
        assertThat(workspace.document().data().table()).contains(Pond.HISTORY);
    }

    @Test
    void loadedDataThatSuitTheModelStay() {
        Dataset newer = Pond.dataOf(Pond.HISTORY.slice(30, 60));
        interact(() -> workspace.open(Pond.uncalibrated().withData(newer)));
        files.willPick(model);

        choose("Open…");
        answer("Don’t save");

        await(() -> workspace.document().model().isPresent());
        assertThat(workspace.document().data()).isEqualTo(newer);
    }

    @Test
    void aDamagedHistoryDoesNotKeepTheModelFromOpening() throws IOException {
        Files.writeString(model, Files.readString(model).replace("\"times\"", "\"tomes\""));

        open(model);

        awaitText("history cannot be loaded");
        awaitText("The model needs data");
        assertThat(workspace.document().model()).isPresent();
        assertThat(workspace.document().data()).isEqualTo(Dataset.NONE);
    }
}
