package org.nmpcgraph.series.spelling;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, with or without a time of day, as a cell spells it.
 *
 * @param millis since 1970-01-01T00:00: in UTC if the cell gives an offset, else on its own clock
 * @param offsetMinutes the lead on UTC that the cell gives, or 0
 * @param dependsOnOrder whether another {@link DateOrder} might read it differently
 * @param twoDigitYear whether the century is assumed
 */
public record WrittenTime(long millis, boolean utc, int offsetMinutes, boolean dependsOnOrder, boolean twoDigitYear) {
    public static final long DAY = 86_400_000;

    private static final int LONGEST = 64;
    private static final String YEAR = "(1[6-9]\\d\\d|2[01]\\d\\d)";
    private static final Pattern PACKED = Pattern.compile(
            YEAR + "(\\d\\d)(?:(\\d\\d)(?:[T _]?(\\d\\d):?(\\d\\d)?(\\d\\d)?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?)?");
    private static final Pattern DOTTED_MONTH = Pattern.compile(YEAR + "\\.\\d\\d|\\d\\d?\\." + YEAR);
    /** A whole day and a time of day that is joined to it by a colon, or is written without colons of its own. */
    private static final Pattern JOINED = Pattern.compile(
            "(?<day>\\d{8}|\\d{4}([-./:])\\d\\d\\2\\d\\d|\\d\\d?[-./]\\d\\d?[-./]\\d{4}|\\d\\d?[-/]?\\p{L}{3}[-/]?(?:\\d\\d){1,2})"
                    + "[:_ T-](?<hour>\\d\\d|\\d(?=[:.h]))(?:[:.h-]?(?<minute>\\d\\d)(?:[:.-]?(?<second>\\d\\d(?:\\.\\d+)?))?)?"
                    + "(?<zone> ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d))?");

    /** Reads a trimmed cell; null if it holds no date. Bare digits count only if they spell a whole day or month. */
    public static @Nullable WrittenTime parse(String written, DateOrder order) {
        if (written.length() > LONGEST) {
            return null;
        }
        WrittenTime numeric = NumericTime.parse(written, order);
        return numeric != null ? numeric : inAnySpelling(written, order);
    }

    /** Whether the text is a date in some order of day and month. Packed digits such as 20200131 are. */
    public static boolean isDate(String text) {
        for (DateOrder order : DateOrder.values()) {
            if (parse(text, order) != null) {
                return true;
            }
        }
        return false;
    }

    static @Nullable WrittenTime inAnySpelling(String written, DateOrder order) {
        String text = Typography.plain(written);
        if (text.endsWith(",") || text.startsWith("-") || text.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            return spelledOut(unpacked(packed), order);
        }
        Matcher joined = JOINED.matcher(text);
        WrittenTime parted = joined.matches() ? spelledOut(parted(joined), order) : null;
        if (parted != null) {
            return parted;
        }
        if (text.indexOf(':') >= 0) {
            return spelledOut(text, order);
        }
        WrittenNumber number = WrittenNumber.parse(text);
        if (number != null && number.unit().isEmpty()) {
            return DOTTED_MONTH.matcher(text).matches() ? spelledOut(text, order) : null;
        }
        return spelledOut(text, order);
    }

    private static String parted(Matcher parts) {
        return parts.group("day").replace(':', '-') + " " + parts.group("hour") + ":"
                + Objects.toString(parts.group("minute"), "00") + ":" + Objects.toString(parts.group("second"), "00")
                + Objects.toString(parts.group("zone"), "");
    }

    private static String unpacked(Matcher parts) {
        StringBuilder text = new StringBuilder(parts.group(1));
        String[] separators = {"-", "-", " ", ":", ":", ""};
        for (int part = 0; part < separators.length; part++) {
            String digits = parts.group(part + 2);
            boolean lacksMinutes = part == 3 && digits == null && parts.group(4) != null;
            if (digits != null || lacksMinutes) {
                text.append(separators[part]).append(lacksMinutes ? "00" : digits);
            }
        }
        return text.toString();
    }

    private static @Nullable WrittenTime spelledOut(String text, DateOrder order) {
        Matcher clockParts = WrittenClock.PATTERN.matcher(text);
        WrittenClock clock = new WrittenClock(0, null);
        String rest = text;
        // The search starts just before the first colon, where there is one, to save time on long columns.
        if (clockParts.find(Math.max(0, text.indexOf(':') - 3))) {
            clock = WrittenClock.of(clockParts);
            String before = text.substring(0, clockParts.start());
            rest = (before.endsWith("T") ? before.substring(0, before.length() - 1) : before) + " "
                    + text.substring(clockParts.end());
        }
        WrittenDate date = WrittenDate.parse(rest.strip(), order);
        if (date == null || clock == null || clock.millis() > DAY) {
            return null;
        }
        int offset = Objects.requireNonNullElse(clock.offsetMinutes(), 0);
        long millis = date.date().toEpochDay() * DAY + clock.millis() - 60_000L * offset;
        return new WrittenTime(
                millis, clock.offsetMinutes() != null, offset, date.dependsOnOrder(), date.twoDigitYear());
    }
}
