package org.nmpcgraph.picture.notation;

/** A small sign on the drawing: a problem with a component, or what the data say about a link. */
public enum Badge {
    ERROR(Ink.BAD),
    WARNING(Ink.CAUTION),
    SUPPORTED(Ink.GOOD),
    FLAT(Ink.MUTED),
    CONTRADICTED(Ink.BAD);

    public static final double RADIUS = 8;

    private final Ink ink;

    Badge(Ink ink) {
        this.ink = ink;
    }

    Ink ink() {
        return ink;
    }
}
