package org.nmpcgraph.series.spelling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, or an elapsed time, as a cell spells it.
 *
 * @param millis since midnight on its own clock
 * @param offsetMinutes that clock's lead on UTC, or null if the cell does not say
 */
public record WrittenClock(long millis, @Nullable Integer offsetMinutes) {
    static final Pattern PATTERN = Pattern.compile(
            // Only a fraction of a second tells a thousand hours from a year with its month and day.
            "(?<!\\d)(?<hour>\\d{1,3}|^\\d{4,7}(?=:\\d\\d:\\d\\d\\.\\d+$))"
                    + "(?::(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?<fraction>[.,]\\d{1,9})?)?|(?= ?[ap]m))"
                    + "(?!\\d)(?: ?(?<half>[ap])\\.?m\\.?| Uhr)?(?: ?(?<zone>"
                    + String.join("|", ZoneNames.unambiguous())
                    + ")(?![a-z]))?(?: ?(?<offsetHours>[+-][01]?\\d)(?::?(?<offsetMinutes>[0-5]\\d))?)?(?:\\[[\\w/+-]+])?",
            Pattern.CASE_INSENSITIVE);

    /** Null unless the whole text is a time such as 13:05, 1:05 pm or 13:05:00.5+01:00. */
    public static @Nullable WrittenClock parse(String text) {
        Matcher parts = PATTERN.matcher(Typography.plain(text));
        return parts.matches() ? of(parts) : null;
    }

    static @Nullable WrittenClock of(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        long seconds = (hour * 60L + number(parts, "minute")) * 60 + number(parts, "second");
        String fraction = parts.group("fraction");
        long millis = fraction == null ? 0 : Math.round(1000 * Double.parseDouble(fraction.replace(',', '.')));
        return new WrittenClock(1000 * seconds + millis, offsetMinutes(parts));
    }

    private static @Nullable Integer offsetMinutes(Matcher parts) {
        String hours = parts.group("offsetHours");
        if (hours != null) {
            int minutes = number(parts, "offsetMinutes");
            return 60 * Integer.parseInt(hours) + (hours.startsWith("-") ? -minutes : minutes);
        }
        String zone = parts.group("zone");
        return zone == null ? null : ZoneNames.offsetMinutes(zone);
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
