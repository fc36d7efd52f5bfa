package org.nmpcgraph.improvement;

import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;

/** The ways in which a cause can reach an output. */
enum Pathway {
    AT_ONCE,
    /** Into the rate of an output that builds up. */
    RATE,
    /** Through a hidden stage. */
    LINGERING,
    /** Through a hidden stock that forgets nothing, as a battery's charge. */
    ACCUMULATING,
    /** By its rate of change. */
    CHANGE;

    /** A graph with one more path, and the links at which that begins and ends. */
    record Added(Graph graph, String first, String last) {}

    boolean suits(Outlet outlet, SearchRows rows) {
        return switch (this) {
            case AT_ONCE, LINGERING -> true;
            case ACCUMULATING -> rows.wanders(outlet.graph(), outlet.output());
            case RATE -> outlet.buildsUp();
            case CHANGE -> !outlet.buildsUp();
        };
    }

    Added add(Outlet outlet, Parameter cause, Sign sign, Delay delay) {
        Wiring wiring = new Wiring(outlet.graph());
        String name = Labels.nameOf(cause);
        Coupling.Kind kind = this == CHANGE
                ? Coupling.Kind.DIFFERENTIAL
                : this == ACCUMULATING ? Coupling.Kind.INTEGRATIVE : Coupling.Kind.SYNCHRONOUS;
        boolean direct = this != LINGERING && this != ACCUMULATING;
        String first = wiring.link(
                kind,
                direct ? sign : Sign.PLUS,
                cause.id(),
                link -> link.withDelay(delay).withStraight(!direct));
        if (direct) {
            wiring.join(first, outlet.id(), this == RATE);
            return new Added(wiring.graph(), first, first);
        }
        String hidden =
                this == LINGERING ? wiring.stage("Recent " + name, first) : wiring.latent("Accumulated " + name, first);
        String last = wiring.curve(sign, hidden);
        wiring.join(last, outlet.id(), outlet.buildsUp());
        return new Added(wiring.graph(), first, last);
    }

    String asSecondPath(String cause, String output) {
        String part = "Part of the effect of " + cause + " on " + output;
        return switch (this) {
            case AT_ONCE -> part + " comes at once.";
            case RATE -> part + " builds up.";
            case LINGERING -> part + " lingers.";
            case ACCUMULATING -> part + " adds up for good.";
            case CHANGE -> "The change of " + cause + " counts for " + output + " too.";
        };
    }

    String asNewCause(String cause, Sign sign, String output) {
        String higher = sign == Sign.PLUS ? "the higher " : "the lower ";
        return switch (this) {
            case AT_ONCE -> "The higher " + cause + ", " + higher + output;
            case RATE -> "The higher " + cause + ", the faster " + output + (sign == Sign.PLUS ? " grows" : " falls");
            case LINGERING -> "The higher " + cause + " has lately been, " + higher + output;
            case ACCUMULATING -> "The more " + cause + " has added up, " + higher + output;
            case CHANGE -> "The faster " + cause + " rises, " + higher + output;
        };
    }
}
