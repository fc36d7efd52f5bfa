package org.nmpcgraph.files.diagram;

/** One arrow of the graph to be, between two variables by their final names. */
public record Influence(String cause, String effect) {
    @Override
    public String toString() {
        return cause + " → " + effect;
    }
}
