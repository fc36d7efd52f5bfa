package org.nmpcgraph.graph.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.law.Law;

/** The words for how a link acts: gradually, late, in a straight line, or as one side of a valley. */
public final class Manner {
    private Manner() {}

    public static String rows(double count) {
        return Numerals.rounded(count, 6) + (count == 1 ? " row" : " rows");
    }

    /** A claim's sentence, with what more there is to say about its link. */
    static String added(String sentence, Graph graph, Coupling link) {
        List<String> manners = new ArrayList<>();
        int stages = LinkPatterns.stages(graph, link.id()).size();
        if (stages > 0) {
            manners.add(stages == 1 ? "gradually" : "gradually in " + stages + " stages");
        }
        Delay delay = LinkPatterns.first(graph, link.id()).delay();
        if (delay instanceof Delay.Average average) {
            manners.add("spread over about " + rows(average.rows()));
        } else if (!delay.equals(Delay.NONE)) {
            manners.add(delay instanceof Delay.Given given ? "after " + rows(given.rows()) : "after a delay");
        }
        Law law = link.law();
        if (law != null) {
            manners.add("by the formula " + law.text().strip());
        } else if (link.straight()) {
            manners.add("in a straight line");
        }
        String full = manners.isEmpty()
                ? sentence
                : sentence.replaceFirst("\\.$", Matcher.quoteReplacement(", " + Labels.list(manners) + "."));
        return LinkPatterns.opposite(graph, link.id())
                .map(other -> link.straight() && other.straight()
                        ? "Unless the opposite holds"
                        : "On one side of a valley or peak")
                .map(opening -> opening + ", t" + full.substring(1))
                .orElse(full);
    }
}
