package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.evidence.Spread;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Percent;

/**
 * An edit that the data support.
 *
 * @param components the ids of what it adds, alters or removes
 * @param graph with this change and all before it. What is new has no position.
 * @param errorBefore of the forecasts from the rolling origins, over the standard deviation
 * @param spread that deviation, if the graph has just one output
 */
public record Change(
        Kind kind,
        String sentence,
        List<String> components,
        Graph graph,
        double errorBefore,
        double errorAfter,
        Optional<Spread> spread) {
    /** The pattern that a change adds. */
    public enum Kind {
        SETTLING,
        GRADUAL,
        DELAY,
        BETWEEN,
        SECOND_PATH,
        EXCHANGE,
        MODULATING_STORE,
        SPEED,
        VALLEY,
        MODULATOR,
        DIFFERENTIAL,
        COLUMN,

        FLIP,
        REMOVAL
    }

    public Change {
        components = List.copyOf(components);
    }

    /** Says how the forecasts of the latest rows fared. A calibration's own error may be far lower. */
    public String gain() {
        String before = inWords(errorBefore);
        String after = inWords(errorAfter);
        String course = before.equals(after)
                ? "stays at "
                : (errorAfter < errorBefore ? "falls" : "rises") + " from " + before + " to ";
        return "The error on held-back rows " + course + after + (spread.isPresent() ? "" : " of the outputs’ spread")
                + ", in a rough fit.";
    }

    private String inWords(double error) {
        return spread.map(own -> own.amountOf(error)).orElseGet(() -> Percent.of(error));
    }
}
