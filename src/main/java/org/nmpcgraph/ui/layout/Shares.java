package org.nmpcgraph.ui.layout;

/** How much of a {@link Split} its first part takes, side by side and one above the other. */
public record Shares(double across, double down) {
    private static final double LEAST = 0.1;

    public Shares {
        across = Math.max(LEAST, Math.min(1 - LEAST, across));
        down = Math.max(LEAST, Math.min(1 - LEAST, down));
    }

    double of(boolean stacked) {
        return stacked ? down : across;
    }

    Shares with(boolean stacked, double share) {
        return stacked ? new Shares(across, share) : new Shares(share, down);
    }
}
