package org.nmpcgraph.series.read.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.spelling.FlaggedNumber;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.WrittenClock;
import org.nmpcgraph.series.spelling.WrittenInterval;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenTime;
import org.nmpcgraph.series.spelling.YearSpan;
import org.nmpcgraph.series.spelling.YearWeek;

/** What one cell looks like on its own. The shape of a file is worked out from these. */
public enum CellKind {
    /** Empty, or a marker such as NA. */
    MISSING,
    NUMBER,
    DATE,
    /** An interval, a split year or a week: a time that only its whole column can confirm. */
    PERIOD,
    CLOCK,
    TEXT;

    private static final Pattern FOOTNOTED =
            Pattern.compile("(.{5,40}?) ?(?:[*†‡¹²³]{1,3}|[(\\[]\\w{1,4}[)\\]]| [pre])");

    public static CellKind of(String text) {
        WrittenNumber number = WrittenNumber.parse(text);
        if (number != null && !WrittenNumber.isWord(number.unit())) {
            return NUMBER;
        }
        if (text.isEmpty() || MissingMarkers.contains(text)) {
            return MISSING;
        }
        if (WrittenTime.isDate(text)) {
            return DATE;
        }
        if (WrittenClock.parse(text) != null) {
            return CLOCK;
        }
        return number == null ? ofUnusual(text) : NUMBER;
    }

    /** The time in a cell such as 2020-03* or 2019-20 (p); null for any other cell. */
    public static @Nullable String withoutFootnote(String text) {
        Matcher parts = FOOTNOTED.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String time = parts.group(1);
        boolean isTime =
                YearSpan.parse(time) != null || (WrittenTime.isDate(time) && WrittenNumber.parse(time) == null);
        return isTime ? time : null;
    }

    private static CellKind ofUnusual(String text) {
        WrittenInterval interval = WrittenInterval.parse(text);
        if (interval != null) {
            return WrittenClock.parse(interval.start()) == null ? PERIOD : CLOCK;
        }
        if (YearSpan.parse(text) != null || YearWeek.parse(text) != null || withoutFootnote(text) != null) {
            return PERIOD;
        }
        FlaggedNumber flagged = FlaggedNumber.parse(text);
        return flagged != null && !flagged.mayBeLabel() ? NUMBER : TEXT;
    }

    /** Whether a row that begins with this cell is a comment. */
    public static boolean opensComment(String text) {
        return (text.startsWith("#") || text.startsWith("//")) && !MissingMarkers.contains(text);
    }

    public boolean isValue() {
        return this != MISSING && this != TEXT;
    }
}
