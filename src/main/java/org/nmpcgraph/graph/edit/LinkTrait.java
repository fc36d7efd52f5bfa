package org.nmpcgraph.graph.edit;

import java.util.Optional;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Labels;

/** The four things that can be said about a link besides its kind and direction, each as a switch. */
public enum LinkTrait {
    GRADUAL("acts gradually"),
    DELAYED("acts after a delay"),
    STRAIGHT("is a straight line"),
    VALLEY("has a valley or a peak");

    private final String phrase;

    LinkTrait(String phrase) {
        this.phrase = phrase;
    }

    /** To follow the link's name in a sentence. */
    public String phrase() {
        return phrase;
    }

    public String title() {
        return Labels.capitalised(phrase);
    }

    public boolean holds(Graph graph, String couplingId) {
        return switch (this) {
            case GRADUAL -> !LinkPatterns.stages(graph, couplingId).isEmpty();
            case DELAYED -> LinkPatterns.first(graph, couplingId).isDelayed();
            case STRAIGHT -> ((Coupling) graph.get(couplingId)).straight();
            case VALLEY -> LinkPatterns.isValley(graph, couplingId);
        };
    }

    /** Why it cannot be switched for a coupling that has an input; empty if it can. */
    public Optional<String> obstacle(Graph graph, String couplingId) {
        if (this != STRAIGHT && LinkPatterns.stageParts(graph).contains(couplingId)) {
            return Optional.of("This is a part of a gradual link.");
        }
        if (holds(graph, couplingId)) {
            return Optional.empty();
        }
        if ((this == STRAIGHT || this == VALLEY) && graph.get(couplingId).law() != null) {
            return Optional.of("Its formula gives its shape.");
        }
        if (this == DELAYED && !LinkPatterns.canDelay(graph, couplingId)) {
            return Optional.of("Only a link from a driver can have a delay.");
        }
        return this == STRAIGHT && VALLEY.holds(graph, couplingId)
                ? Optional.of("A valley or a peak has to bend.")
                : Optional.empty();
    }

    /** Switched on, a gradual link gets one stage, and a delay is learned. */
    public Graph switched(Graph graph, String couplingId) {
        boolean on = !holds(graph, couplingId);
        return switch (this) {
            case GRADUAL -> LinkPatterns.withStages(graph, couplingId, on ? 1 : 0);
            case DELAYED -> LinkPatterns.delayed(graph, couplingId, on ? Delay.LEARNED : Delay.NONE);
            case STRAIGHT -> graph.with(((Coupling) graph.get(couplingId)).withStraight(on));
            case VALLEY -> on ? LinkPatterns.valley(graph, couplingId) : LinkPatterns.withoutValley(graph, couplingId);
        };
    }
}
