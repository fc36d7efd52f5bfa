package org.nmpcgraph.series;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Words over time: the categories in a text column, or a list of events. They go by time, so they suit any rows.
 *
 * @param texts one for each time; empty where it is missing
 * @param areEvents whether each counts for the row that holds it, and nothing happens in all other rows
 */
public record TextSeries(String name, TimeAxis time, List<String> texts, boolean areEvents) {
    public static final int MOST_CATEGORIES = 50;

    /** The category of a row in which nothing happens. */
    public static final String NOTHING = "(none)";

    /** What a list of bare dates is called, until it gets the name of its file. */
    public static final String UNNAMED = "";

    /** The text of an event that has no name. */
    static final String HAPPENS = "(event)";

    public TextSeries {
        texts = List.copyOf(texts);
    }

    public static TextSeries ofUnnamedEvents(String name, TimeAxis time) {
        return new TextSeries(name, time, Collections.nCopies(time.size(), HAPPENS), true);
    }

    TextSeries asEvents(boolean events) {
        return new TextSeries(name, time, texts, events);
    }

    /** Writes its text into each of the rows that has none yet. */
    void writeInto(String[] byRow, TimeAxis rows) {
        if (areEvents) {
            writeEventsInto(byRow, rows);
            return;
        }
        int own = 0;
        for (int row = 0; row < byRow.length; row++) {
            while (own + 1 < time.size() && time.at(own) < rows.at(row)) {
                own++;
            }
            byRow[row] = byRow[row].isEmpty() && time.at(own) == rows.at(row) ? texts.get(own) : byRow[row];
        }
    }

    private void writeEventsInto(String[] byRow, TimeAxis rows) {
        NavigableMap<Double, String> byTime = new TreeMap<>();
        IntStream.range(0, time.size())
                .filter(own -> !texts.get(own).isEmpty())
                .forEach(own -> byTime.put(time.onTheLocalClock(own), texts.get(own)));
        Periods periods = Periods.of(rows);
        for (int row = 0; row < byRow.length; row++) {
            if (byRow[row].isEmpty() || byRow[row].equals(NOTHING)) {
                byRow[row] = periods.eventsIn(periods.holding(rows.onTheLocalClock(row)), byTime).values().stream()
                        .findFirst()
                        .orElse(NOTHING);
            }
        }
    }
}
