package org.nmpcgraph.series.read.time;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenClock;
import org.nmpcgraph.series.spelling.WrittenTime;
import org.nmpcgraph.series.spelling.ZoneNames;

/** A column that gives each row's time zone, such as EDT and EST or +02:00 and +01:00. */
final class ZoneColumn {
    private static final int MOST_ZONES = 40;
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?[+-]?(?:0?\\d|1[0-4])(?::?[0-5]\\d)?");
    private static final Set<String> HEADERS = Set.of("timezone", "zeitzone", "utcoffset", "gmtoffset");

    private ZoneColumn() {}

    /** The times with their offsets. One zone for all rows changes nothing between them, so it is left alone. */
    static TimeSource added(TimeSource time, TimeParts parts) {
        boolean local = time.text().mostly(cell -> {
            WrittenTime written = Optional.ofNullable(WrittenTime.parse(cell, DateOrder.DMY))
                    .orElse(WrittenTime.parse(cell, DateOrder.MDY));
            return cell.contains(":") && written != null && !written.utc();
        });
        if (!local || time.parts().stream().anyMatch(part -> speaksOfUtc(part.name()))) {
            return time;
        }
        return parts.unused(time, column -> offsets(column).size() > 1)
                .map(column -> {
                    Map<String, String> offsets = offsets(column);
                    return time.refined(column, column, (clock, zone) -> clock + offsets.getOrDefault(zone, " ?"));
                })
                .orElse(time);
    }

    private static boolean speaksOfUtc(String header) {
        return Names.words(header).stream().anyMatch(Set.of("utc", "gmt")::contains);
    }

    /** The offset for each of the column's cells, as ISO 8601 writes it; empty if it is no column of zones. */
    private static Map<String, String> offsets(TextColumn column) {
        List<String> words = Names.words(column.name());
        boolean headed = HEADERS.contains(Names.key(column.name())) || words.contains("tz");
        if (!column.always(cell -> cell.matches("[A-Z]{3,4}|Z") || isOffset(cell, headed))) {
            return Map.of();
        }
        Set<String> zones = column.cells()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_ZONES)
                .collect(Collectors.toSet());
        Map<String, String> offsets = new HashMap<>();
        for (String zone : zones) {
            Integer minutes = isOffset(zone, headed) ? minutesOf(zone) : ZoneNames.offsetMinutes(zone, zones);
            if (minutes == null) {
                return Map.of();
            }
            offsets.put(zone, ZoneOffset.ofTotalSeconds(60 * minutes).getId());
        }
        return offsets;
    }

    private static boolean isOffset(String cell, boolean headed) {
        return OFFSET.matcher(cell).matches() && (headed || cell.matches("[UG].*|[+-]\\d\\d:\\d\\d"));
    }

    private static @Nullable Integer minutesOf(String offset) {
        WrittenClock clock = WrittenClock.parse("0:00" + (Character.isDigit(offset.charAt(0)) ? "+" : "") + offset);
        return clock == null ? null : clock.offsetMinutes();
    }
}
