package org.nmpcgraph.ui.document;

/** Whether a document's model still matches its graph and data. */
public enum Freshness {
    NO_MODEL(""),
    CURRENT(""),
    GRAPH_CHANGED("the graph has changed since calibration."),
    DATA_CHANGED("the data have changed since calibration.");

    private final String reason;

    Freshness(String reason) {
        this.reason = reason;
    }

    public boolean isOutOfDate() {
        return !reason.isEmpty();
    }

    /** The end of a sentence on why the model is out of date. */
    public String reason() {
        return reason;
    }
}
