package org.nmpcgraph.ui.document;

/** The tabs of results, in their order. */
public enum Panel {
    PROBLEMS("To do"),
    DATA("Data"),
    CALIBRATION("Calibration"),
    PREDICTION("Forecast"),
    DECISIONS("Decisions"),
    HYPOTHESES("Verdict"),
    LOOPS("Loops"),
    SUGGESTIONS("Suggestions");

    private final String title;

    Panel(String title) {
        this.title = title;
    }

    /** The tab that shows how far a document has come. */
    public static Panel firstFor(Document document) {
        if (document.model().isPresent()) {
            return PREDICTION;
        }
        if (document.data().table().isEmpty()) {
            return PROBLEMS;
        }
        return document.questions().decisions().event().isPresent() ? DECISIONS : DATA;
    }

    public String title() {
        return title;
    }
}
