package org.nmpcgraph.ui.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.document.Dataset;

class RememberedDataTest extends FilingTest {
    private static final ReadOptions OPTIONS = new ReadOptions(Map.of("date-order", "dmy"));

    private Path graph;
    private DataSource source;

    @BeforeEach
    void saveAGraphWithData() throws IOException {
        Path data = Files.createDirectories(folder.resolve("project/data")).resolve("rain.csv");
        source = DataSource.read(Files.writeString(data, "t,Rain\n1,4\n2,5\n"), OPTIONS);
        draw("Rain");
        interact(() -> workspace.change("Load", document -> document.withData(Dataset.of(List.of(source)))));
        graph = folder.resolve("project/a.nmpc.json");
        saveAs(graph);
    }

    @Test
    void aFolderThatMovedReopensWithItsDataAndTheirOptions() throws IOException {
        Path moved = Files.move(folder.resolve("project"), folder.resolve("moved"));

        open(moved.resolve("a.nmpc.json"));

        assertThat(workspace.document().data().sources())
                .containsExactly(new DataSource(moved.resolve("data/rain.csv"), OPTIONS, source.reading()));
        assertThat(isModified()).isFalse();
    }

    @Test
    void aDataFileThatMovedIsRememberedUntilItIsLocated() throws IOException {
        Path moved = Files.move(source.file(), folder.resolve("renamed.csv"));
        open(graph);
        awaitText("rain.csv is no longer in");
        saveAs(graph);
        assertThat(graph).content().contains("data/rain.csv");

        files.willPick(moved);
        answer("Locate…");

        await(() -> workspace.document().missingData().isEmpty());
        assertThat(workspace.document().data().sources())
                .containsExactly(new DataSource(moved, OPTIONS, source.reading()));
    }

    @Test
    void aDamagedListOfDataFilesDoesNotLockTheDrawingAway() throws IOException {
        Files.writeString(graph, Files.readString(graph).replace("\"dmy\"", "7"));

        open(graph);

        awaitText("list of data files is damaged");
        assertThat(workspace.graph().find("Rain")).isPresent();
    }
}
