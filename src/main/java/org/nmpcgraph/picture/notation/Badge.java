package org.nmpcgraph.picture.notation;

import org.nmpcgraph.evidence.Finding;

/** A small sign on the drawing: a problem with a component, or what the data say about a link. */
public enum Badge {
    ERROR(Ink.BAD, "Error"),
    WARNING(Ink.CAUTION, "Warning"),
    SUPPORTED(Ink.GOOD, "Supported by the data"),
    FLAT(Ink.MUTED, "Flat: the data do not need it"),
    CONTRADICTED(Ink.BAD, "Contradicted: the opposite arrow fits better");

    public static final double RADIUS = 8;

    private final Ink ink;
    private final String meaning;

    Badge(Ink ink, String meaning) {
        this.ink = ink;
        this.meaning = meaning;
    }

    public static Badge of(Finding finding) {
        return switch (finding) {
            case SUPPORTED -> SUPPORTED;
            case FLAT -> FLAT;
            case CONTRADICTED -> CONTRADICTED;
        };
    }

    public String meaning() {
        return meaning;
    }

    Ink ink() {
        return ink;
    }
}
