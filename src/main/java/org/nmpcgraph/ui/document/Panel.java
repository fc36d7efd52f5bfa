package org.nmpcgraph.ui.document;

/** The tabs of results, in their order. */
public enum Panel {
    PROBLEMS("To do"),
    DATA("Data"),
    CALIBRATION("Calibration"),
    PREDICTION("Forecast"),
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
        return document.data().table().isPresent() ? DATA : PROBLEMS;
    }

    public String title() {
        return title;
    }
}
