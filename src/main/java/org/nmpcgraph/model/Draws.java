package org.nmpcgraph.model;

import java.util.List;

/**
 * How far the data leave the first member in doubt: fits that are drawn around it from its posterior, each only a
 * small share of the way, so that what it changes in a forecast can be scaled up. Their functions need not be monotone.
 *
 * @param members the centre first; none if the doubt was not measured
 */
public record Draws(List<Member> members) {
    public static final Draws NONE = new Draws(List.of());

    /** How many are drawn. */
    public static final int COUNT = 16;

    /** The share of the way that each goes. */
    public static final double NUDGE = 0.003;

    public Draws {
        members = List.copyOf(members);
    }
}
