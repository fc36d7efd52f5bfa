package org.nmpcgraph.improvement;

import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkPatterns;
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

    Edit.Memory memory() {
        return this == ACCUMULATING ? Edit.Memory.LASTING : this == LINGERING ? Edit.Memory.FADING : Edit.Memory.NONE;
    }

    /** The delay with which a cause shows in the output so many rows later. A stock takes up to a row by itself. */
    int delayFor(Parameter cause, int lag) {
        return this == AT_ONCE || cause.between() == Between.PRECEDING ? lag : Math.max(0, lag - 1);
    }

    Added add(Outlet outlet, Parameter cause, Sign sign, Delay delay) {
        Wiring wiring = new Wiring(outlet.graph());
        String name = Labels.nameOf(cause);
        Coupling.Kind kind = this == CHANGE
                ? Coupling.Kind.DIFFERENTIAL
                : this == ACCUMULATING ? Coupling.Kind.INTEGRATIVE : Coupling.Kind.SYNCHRONOUS;
        boolean accumulates = this == ACCUMULATING;
        String first = wiring.link(
                kind,
                accumulates ? Sign.PLUS : sign,
                cause.id(),
                link -> link.withDelay(delay).withStraight(accumulates));
        String last = accumulates ? wiring.curve(sign, wiring.latent("Accumulated " + name, first)) : first;
        wiring.join(last, outlet.id(), this != AT_ONCE && outlet.buildsUp());
        if (this != LINGERING) {
            return new Added(wiring.graph(), first, last);
        }
        Graph gradual = LinkPatterns.gradual(wiring.graph(), last);
        return new Added(gradual, LinkPatterns.first(gradual, last).id(), last);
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
