package org.nmpcgraph.model;

import java.util.List;

/**
 * How far the data leave a fit in doubt. Smoothing straightens a curve and shrinks a weak link, so the draws lie around the
 * fit that the data alone would give. Each goes only a small share of the way, so that what it changes in a forecast can be
 * scaled up. Their functions need not be monotone.
 *
 * @param members the fit itself first; none if the doubt was not measured
 */
public record Draws(List<Member> members) {
    public static final Draws NONE = new Draws(List.of());

    /** How many are drawn. */
    public static final int COUNT = 16;

    /** The share of the way that each goes. */
    public static final double NUDGE = 0.001;

    /** They move no further along what the data leave open than this share of the usual curvature lets them. */
    public static final double RIDGE = 1e-4;

    public Draws {
        members = List.copyOf(members);
    }
}
