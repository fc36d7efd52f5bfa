package org.nmpcgraph.graph.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;

class NamesInTextTest {
    @Test
    void aNameWithNoCapitalIsQuotedInSentencesButNotInTitles() {
        Graph graph = new Sketch()
                .driver("drivers")
                .follows("link", "drivers")
                .measured("Deaths", "link")
                .graph();

        assertThat(Sentences.ofInput(graph, "link", 0)).isEqualTo("The higher “drivers”, the higher Deaths.");
        assertThat(Sentences.heading(graph, "drivers")).isEqualTo("drivers");
    }

    @Test
    void aLongRecordNameKeepsBothEnds() {
        assertThat(Labels.ofRecord("Northern retail park, by the motorway exit, unit 12"))
                .isEqualTo("Northern retail…y exit, unit 12");
        assertThat(Labels.ofRecord("Harbour")).isEqualTo("Harbour");
    }
}
