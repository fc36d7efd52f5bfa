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
    /** Through a stock that forgets nothing, as a battery's charge. */
    ACCUMULATING,
    /** By its rate of change. */
    CHANGE;

    /** A graph with one more path, and the link at which that ends. */
    record Added(Graph graph, String last) {}

    boolean suits(Equation equation) {
        return switch (this) {
            case AT_ONCE, LINGERING, ACCUMULATING -> true;
            case RATE -> equation.buildsUp();
            case CHANGE -> !equation.buildsUp();
        };
    }

    /** The delay with which a cause shows in the output so many rows later. A stock takes up to a row by itself. */
    int delayFor(Parameter cause, int lag) {
        return this == AT_ONCE || cause.between() == Between.PRECEDING ? lag : Math.max(0, lag - 1);
    }

    Added add(Equation equation, Parameter cause, Sign sign, Delay delay) {
        Wiring wiring = new Wiring(equation.graph());
        String name = Labels.nameOf(cause);
        Coupling.Kind kind = this == CHANGE
                ? Coupling.Kind.DIFFERENTIAL
                : this == ACCUMULATING ? Coupling.Kind.INTEGRATIVE : Coupling.Kind.SYNCHRONOUS;
        boolean accumulates = this == ACCUMULATING;
        boolean isAlone = equation.output().isDriver();
        String first = wiring.link(kind, accumulates && !isAlone ? Sign.PLUS : sign, cause.id(), delay, accumulates);
        // An output with nothing else behind it is that stock itself.
        String last = accumulates && !isAlone ? wiring.curve(sign, wiring.latent("Accumulated " + name, first)) : first;
        wiring.join(last, equation.id(), this != AT_ONCE && equation.buildsUp());
        return new Added(this == LINGERING ? LinkPatterns.gradual(wiring.graph(), last) : wiring.graph(), last);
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
