package org.nmpcgraph.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.diagram.Diagrams;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Dataset;

class ImportingTest extends WindowTest {
    @Test
    void openingADiagramAsksAndThenOffersToMakeTheRestLatent() throws IOException {
        Path file = Files.writeString(folder.resolve("town.csv"), "year,people,orders\n2001,5,1\n2002,6,2\n");
        Dataset data = Dataset.of(SavedReadings.NONE.read(List.of(file), any -> ReadOptions.AUTOMATIC));
        files.willPick(Files.writeString(folder.resolve("town.mdl"), Diagrams.TOWN));
        choose("Open…");
        answer("Lowers");
        answer("Import");
        await(() -> workspace.graph().name().equals("town"));
        assertThat(Diagrams.arrowsOf(onFx(workspace::graph))).contains("People - Jobs");

        interact(() -> workspace.change("Load", document -> document.withData(data)));
        answer("Make them latent");
        await(() -> !Diagrams.named(workspace.graph(), "Jobs").measured());
    }

    @Test
    void aForeignFileIsRefused() throws IOException {
        files.willPick(Files.writeString(folder.resolve("plant.mdl"), "Model { Name \"plant\" }"));
        choose("Open…");
        awaitText("no XMILE, Stella or Vensim diagram");
    }
}
