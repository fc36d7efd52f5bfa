package org.nmpcgraph.picture.notation;

import org.nmpcgraph.graph.Sign;

/** The drawing's colours by role, for the light theme and the dark. */
public enum Ink {
    PAPER(0xffffff, 0x0d1117),
    GRID(0xd0d7de, 0x2a3038),
    BODY(0xffffff, 0x161b22),
    DRIVER(0xedf5ff, 0x12263f),
    OUTLINE(0x8c959f, 0x6e7681),
    LINK(0x57606a, 0x9ba5b0),
    TEXT(0x1f2328, 0xe6edf3),
    MUTED(0x656d76, 0x9199a3),
    ACCENT(0x0969da, 0x58a6ff),
    LOWERS(0xbc4c00, 0xf0883e),
    GOOD(0x1a7f37, 0x3fb950),
    CAUTION(0x9a6700, 0xd29922),
    BAD(0xcf222e, 0xf85149);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** Colour only repeats an arrow's slope. */
    public static Ink of(Sign sign) {
        return sign == Sign.PLUS ? ACCENT : LOWERS;
    }

    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
