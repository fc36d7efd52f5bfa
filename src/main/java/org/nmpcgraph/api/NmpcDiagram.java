package org.nmpcgraph.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.diagram.Answers;
import org.nmpcgraph.files.diagram.DiagramImport;
import org.nmpcgraph.files.diagram.Influence;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.series.Unmeasured;

/** An XMILE, Stella or Vensim diagram on its way to becoming a graph. Each answer returns a changed copy. */
public final class NmpcDiagram {
    private final DiagramImport diagram;
    private final Answers answers;

    NmpcDiagram(DiagramImport diagram, Answers answers) {
        this.diagram = diagram;
        this.answers = answers;
    }

    /** Gives an arrow its direction, whatever the diagram says. */
    public NmpcDiagram raising(String cause, String effect) {
        return directed(cause, effect, Sign.PLUS);
    }

    /** The same for the other direction. */
    public NmpcDiagram lowering(String cause, String effect) {
        return directed(cause, effect, Sign.MINUS);
    }

    /** Lets delayed arrows, and one of each loop with no stock, act gradually. */
    public NmpcDiagram gradual() {
        return new NmpcDiagram(diagram, new Answers(answers.directions(), Set.copyOf(diagram.slowLinks())));
    }

    /** All that is left out, changed or guessed, a sentence for each kind. */
    public List<String> remarks() {
        return diagram.remarks(answers);
    }

    public NmpcGraph graph() {
        return new NmpcGraph(diagram.graph(answers), List.of(), List.of());
    }

    /** The graph in which the variables are latent that have no column in the data. */
    public NmpcGraph graphFor(NmpcData data) {
        Graph drawn = diagram.graph(answers);
        Graph graph = Unmeasured.of(drawn, data.table).madeLatent(drawn);
        List<DataLink> links = DataLink.after(List.of(), data.sources);
        return new NmpcGraph(graph, links, DataLink.readingsOf(graph, links).files());
    }

    private NmpcDiagram directed(String cause, String effect, Sign sign) {
        Map<Influence, Sign> directions = new HashMap<>(answers.directions());
        directions.put(diagram.arrow(cause, effect), sign);
        return new NmpcDiagram(diagram, new Answers(directions, answers.gradual()));
    }
}
