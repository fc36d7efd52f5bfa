package org.nmpcgraph.picture.notation;

import java.util.Locale;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.words.Labels;

/** A small sign on the drawing: a problem with a component, or what the data say about a link. The gravest is first. */
public enum Badge {
    ERROR(Ink.BAD, "Error"),
    WARNING(Ink.CAUTION, "Warning"),
    CONTRADICTED(Ink.BAD, "Contradicted"),
    NO_EFFECT(Ink.MUTED, "No effect"),
    TOO_LITTLE_DATA(Ink.ACCENT, "Too little data"),
    BORDERLINE(Ink.CAUTION, "Borderline"),
    SUPPORTED(Ink.GOOD, "Supported");

    public static final double RADIUS = 8;

    private final Ink ink;
    private final String title;

    Badge(Ink ink, String title) {
        this.ink = ink;
        this.title = title;
    }

    public static Badge of(ArrowFinding arrow) {
        if (arrow.basis() == ArrowFinding.Basis.BORDERLINE) {
            return BORDERLINE;
        }
        return switch (arrow.finding()) {
            case SUPPORTED -> SUPPORTED;
            case FLAT -> arrow.suggestsRemoval() ? NO_EFFECT : TOO_LITTLE_DATA;
            case CONTRADICTED -> CONTRADICTED;
        };
    }

    /** A finding in full, for where no title stands beside it. */
    public static String inWords(ArrowFinding arrow) {
        return (of(arrow).title + ". " + detailOf(arrow)).strip();
    }

    /** A finding's explanation, less an opening that would repeat its title. It may be empty. */
    public static String detailOf(ArrowFinding arrow) {
        String rest = arrow.explanation().replaceFirst("^" + of(arrow).title + "( to tell| to speak of)?: ", "");
        return rest.isEmpty() ? rest : Labels.capitalised(rest);
    }

    public String title() {
        return title;
    }

    /** Its class in the style sheets of the window and the report. */
    public String styleClass() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Ink ink() {
        return ink;
    }
}
