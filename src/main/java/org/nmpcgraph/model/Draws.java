package org.nmpcgraph.model;

import java.util.List;

/**
 * How far the data leave the first member in doubt: fits that are drawn around it from its posterior, each only a
 * small share of the way, so that what it changes in a forecast can be scaled up. Their functions need not be monotone.
 *
 * @param members the centre first; none if the doubt was not measured
 * @param unsmoothed the same for the fit that the data alone would give, with no bend smoothed and no link shrunk. A
 *     band needs none of these, since past errors show what smoothing costs. The range of an effect has no such check.
 */
public record Draws(List<Member> members, List<Member> unsmoothed) {
    public static final Draws NONE = new Draws(List.of(), List.of());

    /** How many are drawn. */
    public static final int COUNT = 16;

    /** The share of the way that each goes. */
    public static final double NUDGE = 0.001;

    public Draws {
        members = List.copyOf(members);
        unsmoothed = List.copyOf(unsmoothed);
    }
}
