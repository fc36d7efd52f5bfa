package org.nmpcgraph.graph;

/** A coupling's two indicator arrows. The two falling variants span the same functions but read differently. */
public enum Variant {
    PLUS_PLUS(Sign.PLUS, Sign.PLUS),
    PLUS_MINUS(Sign.PLUS, Sign.MINUS),
    MINUS_PLUS(Sign.MINUS, Sign.PLUS);

    private final Sign inputSign;
    private final Sign outputSign;

    Variant(Sign inputSign, Sign outputSign) {
        this.inputSign = inputSign;
        this.outputSign = outputSign;
    }

    public Sign inputSign() {
        return inputSign;
    }

    public Sign outputSign() {
        return outputSign;
    }

    /** Whether the coupling's function rises or falls with its input. */
    public Sign direction() {
        return inputSign.times(outputSign);
    }

    public String symbol() {
        return inputSign.symbol() + outputSign.symbol();
    }
}
