package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nmpcgraph.evidence.Spread;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.words.Percent;

/**
 * An edit that the data support.
 *
 * @param refusal what keeps it from being suggested again
 * @param components the ids of what it adds, alters or removes
 * @param alone what it makes of the graph that has none of the changes before it, the first, and so on up to all. Empty where it builds on one that is missing.
 * @param questions about the columns that it brings in
 */
public record Change(
        Kind kind,
        Steering.Refusal refusal,
        List<String> components,
        List<Optional<Graph>> alone,
        Gain gain,
        List<Twin> questions) {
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
        REMOVAL;

        /** Takes the causes and then the effect. */
        public Steering.Refusal refusalOf(List<Parameter> subjects, String sentence) {
            return new Steering.Refusal(
                    name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    subjects.stream()
                            .map(own -> own.isDriver() ? own.columnName() : own.id())
                            .toList(),
                    sentence);
        }
    }

    /**
     * How the forecasts from the rolling origins fared. A calibration's own error may be far lower.
     *
     * @param errorBefore over the standard deviation
     * @param spread that deviation, if the graph has just one output
     * @param changes how many were found and judged together
     */
    public record Gain(double errorBefore, double errorAfter, Optional<Spread> spread, int changes) {
        public String inWords() {
            String before = amountOf(errorBefore);
            String after = amountOf(errorAfter);
            String course = before.equals(after)
                    ? "stays at "
                    : (errorAfter < errorBefore ? "falls" : "rises") + " from " + before + " to ";
            return (changes > 1 ? "With the " + changes + " changes that were found together, the" : "The")
                    + " error on held-back rows " + course + after
                    + (spread.isPresent() ? "" : " of the outputs’ spread") + ", in a rough fit.";
        }

        private String amountOf(double error) {
            return spread.map(own -> own.amountOf(error)).orElseGet(() -> Percent.of(error));
        }
    }

    public Change {
        components = List.copyOf(components);
        alone = List.copyOf(alone);
        questions = List.copyOf(questions);
    }

    public String sentence() {
        return refusal.sentence();
    }

    /** With this change and all before it. What is new has no position. */
    public Graph graph() {
        return alone.get(alone.size() - 1).orElseThrow();
    }

    /** The same change in a list that begins so many changes later. */
    public Change after(int taken) {
        return new Change(kind, refusal, components, alone.subList(taken, alone.size()), gain, questions);
    }
}
