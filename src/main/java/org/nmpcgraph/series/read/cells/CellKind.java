package org.nmpcgraph.series.read.cells;

import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.WrittenClock;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenTime;

/** What one cell looks like on its own. The shape of a file is worked out from these. */
public enum CellKind {
    /** Empty, or a marker such as NA. */
    MISSING,
    NUMBER,
    DATE,
    CLOCK,
    TEXT;

    public static CellKind of(String text) {
        WrittenNumber number = WrittenNumber.parse(text);
        if (number != null && !WrittenNumber.isWord(number.unit())) {
            return NUMBER;
        }
        if (text.isEmpty() || MissingMarkers.contains(text)) {
            return MISSING;
        }
        if (isDate(text)) {
            return DATE;
        }
        if (WrittenClock.parse(text) != null) {
            return CLOCK;
        }
        return number == null ? TEXT : NUMBER;
    }

    /** Whether the text is a date in some order of day and month. Packed digits such as 20200131 are. */
    public static boolean isDate(String text) {
        for (DateOrder order : DateOrder.values()) {
            if (WrittenTime.parse(text, order) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row that begins with this cell is a comment. */
    public static boolean opensComment(String text) {
        return (text.startsWith("#") || text.startsWith("//")) && !MissingMarkers.contains(text);
    }

    public boolean isValue() {
        return this != MISSING && this != TEXT;
    }
}
