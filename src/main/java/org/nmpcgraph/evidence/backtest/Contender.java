package org.nmpcgraph.evidence.backtest;

/** What forecasts in a backtest: the graph, and its baselines. */
public enum Contender {
    GRAPH("This graph", "the graph"),
    NO_GRAPH("No graph", "the same model with no graph"),
    LAST_VALUE("Last value", "the last value"),
    SEASONAL("Last season", "the last season"),
    ARX("Linear ARX", "a linear ARX model");

    private final String title;
    private final String phrase;

    Contender(String title, String phrase) {
        this.title = title;
        this.phrase = phrase;
    }

    /** For a column or a legend. */
    public String title() {
        return title;
    }

    /** For running text. */
    String phrase() {
        return phrase;
    }
}
