package org.nmpcgraph.function;

import org.nmpcgraph.graph.Sign;

/** One input of a function: where its knots lie, and whether the function rises or falls with it. */
public record Axis(Knots knots, Sign direction) {
    public int size() {
        return knots.coefficientCount();
    }

    /** The distance from a coefficient's anchor to the next one, as a share of the knots' span. */
    public double gapAfter(int coefficient) {
        return (knots.anchor(coefficient + 1) - knots.anchor(coefficient)) / (knots.high() - knots.low());
    }

    public Axis withKnots(Knots newKnots) {
        return new Axis(newKnots, direction);
    }
}
