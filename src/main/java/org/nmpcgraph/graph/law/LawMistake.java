package org.nmpcgraph.graph.law;

/** Why a text is no formula. */
public final class LawMistake extends Exception {
    private static final long serialVersionUID = 1;
    private final int position;

    LawMistake(String problem, int position) {
        super(problem + (position > 0 ? " at character " + position : ""));
        this.position = position;
    }

    /** Of the character at fault, counted from 1; 0 if it is the formula as a whole. */
    public int position() {
        return position;
    }
}
