package org.nmpcgraph.ui.hypotheses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Pond;

/** The Hypotheses tab together with the rest of the window. */
class HypothesesWindowTest extends WindowTest {
    @Test
    void variantsSurviveOpeningAndSaving() {
        List<Hypothesis> variants = List.of(new Hypothesis("Pond", Pond.GRAPH));
        Path file = folder.resolve("soil.nmpc.json");
        SavedWork work = new SavedWork(Sketch.soil(), List.of(), Optional.empty(), List.of(), variants);
        AtomicFile.writeText(file, JsonWriter.write(work.toJson(file)));
        open(file);
        choose("Verdict");
        answer("Compare");

        answer("Restore");
        await(() -> workspace.graph().equals(Pond.GRAPH));
        choose("Save");
        awaitText("Saved soil");

        SavedWork saved = SavedWork.read(JsonReader.read(file), folder::resolve, Assertions::fail);
        assertThat(saved.graph()).isEqualTo(Pond.GRAPH);
        assertThat(saved.variants()).map(Hypothesis::graph).containsExactly(Pond.GRAPH, Sketch.soil());
    }
}
