package org.nmpcgraph.series.read.options;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;

/** One thing that the reader works out by itself and the user may overrule. */
public enum Setting {
    ENCODING,
    SHEET,
    SEPARATOR("comma", "semicolon", "tab", "space", "pipe"),
    HEADER_LINE,
    LAYOUT("columns", "across", "long", "months"),
    TIME_COLUMN,
    SERIES_COLUMN,
    RECORD_COLUMN,
    DATE_ORDER("dmy", "mdy", "ymd"),
    PERIOD("year", "half", "quarter", "month", "week"),
    FIRST_YEAR,
    TIME_ZONE,
    DECIMAL("point", "comma"),
    MISSING,
    SENTINELS("missing", "keep"),
    FLAGS("ignore", "missing"),
    UNREADABLE("ask", "missing"),
    REPEATED_TIMES("ask", "first", "last", "mean", "sum"),
    SKIP_COLUMNS;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> choices;

    Setting(String... choices) {
        this.choices = List.of(choices);
    }

    /** The field in a graph file and, after two dashes, the command line option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String option() {
        return "--" + key();
    }

    /** The values it takes, or none if it takes free text. */
    public List<String> choices() {
        return choices;
    }

    static Optional<Setting> withKey(String key) {
        return Stream.of(values()).filter(setting -> setting.key().equals(key)).findFirst();
    }

    void check(String value) {
        if (!choices.isEmpty() && !choices.contains(value)) {
            throw refusal("one of " + String.join(", ", choices), value);
        }
        if (this == HEADER_LINE && !value.matches("\\d{1,9}")) {
            throw refusal("a line number, or 0 for no header", value);
        }
        if (this == FIRST_YEAR && !value.matches("[12]\\d{3}")) {
            throw refusal("a year of four digits", value);
        }
        if (this == TIME_ZONE && !isZone(value)) {
            throw refusal("a zone such as Europe/Berlin, UTC or +01:00", value);
        }
        if (this == ENCODING && !(value.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(value))) {
            throw refusal("the name of an encoding, such as UTF-8 or windows-1252", value);
        }
    }

    private static boolean isZone(String value) {
        return ZoneId.getAvailableZoneIds().contains(value)
                || value.matches("(UTC|GMT)?[+-](0?\\d|1[0-4]|(0\\d|1[0-4]):[0-5]\\d)");
    }

    private InputException refusal(String expected, String value) {
        return new InputException("The reading option “" + key() + "” takes " + expected + ", not “" + value + "”.");
    }
}
