package org.nmpcgraph.files.diagram;

import java.util.List;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.simple.CausalView;

/** Small diagrams, and a graph's arrows in words. */
public final class Diagrams {
    /** A loop with no stock, in which one arrow has no mark. */
    public static final String TOWN = """
            {UTF-8}
            Jobs = A FUNCTION OF( People, Orders) ~ ~ |
            People = A FUNCTION OF( Jobs) ~ ~ |
            Orders = A FUNCTION OF( ) ~ ~ |
            """ + sketch("""
            10,1,Jobs,100,100,20,10,8,3,0,0
            10,2,People,300,100,20,10,8,3,0,0
            10,3,Orders,100,200,20,10,8,3,0,0
            1,4,1,2,1,0,83,0,0,64,0
            1,5,2,1,1,0,0,0,0,64,0
            1,6,3,1,1,0,43,0,0,64,0
            """);

    private Diagrams() {}

    static String sketch(String objects) {
        return "\\\\\\---/// Sketch\nV300\n*First\n" + objects + "///---\\\\\\\n1:run.vdf\n";
    }

    /** Such as "Jobs + People". */
    public static List<String> arrowsOf(Graph graph) {
        return new CausalView(graph)
                .arrows().stream()
                        .map(arrow -> ((Parameter) graph.get(arrow.cause())).name() + " "
                                + arrow.sign().orElseThrow().symbol() + " "
                                + ((Parameter) graph.get(arrow.effect())).name())
                        .toList();
    }

    public static Parameter named(Graph graph, String name) {
        return graph.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
