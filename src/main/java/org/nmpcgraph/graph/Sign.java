package org.nmpcgraph.graph;

/** An indicator arrow: it slopes up for "raises" and down for "lowers". */
public enum Sign {
    PLUS("+", 1),
    MINUS("-", -1);

    private final String symbol;
    private final int factor;

    Sign(String symbol, int factor) {
        this.symbol = symbol;
        this.factor = factor;
    }

    public String symbol() {
        return symbol;
    }

    public int factor() {
        return factor;
    }

    public Sign flipped() {
        return this == PLUS ? MINUS : PLUS;
    }

    public Sign times(Sign other) {
        return this == other ? PLUS : MINUS;
    }
}
