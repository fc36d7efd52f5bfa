package org.nmpcgraph.series.calendar;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.nmpcgraph.series.spelling.WrittenTime;

/** The days and hours at which a clock is put forward and back. */
public record SummerTime(ZoneRules rules) {
    /** One zone for each set of them that many people live by. All change early on a Sunday. */
    public static final List<String> USUAL_ZONES = List.of(
            "Europe/Berlin",
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "Europe/London",
            "Europe/Helsinki",
            "Australia/Sydney",
            "Pacific/Auckland");

    private static final long HOUR = WrittenTime.DAY / 24;

    /** More than a year of days. */
    private static final int RECENT_ROWS = 400;

    /** The summer time that explains why stamps in UTC, all at one local time of day, move by an hour. */
    public static Optional<SummerTime> behind(long[] times) {
        long[] recent = Arrays.copyOfRange(times, Math.max(0, times.length - RECENT_ROWS), times.length);
        if (timesOfDay(Arrays.stream(recent)) != 2) {
            return Optional.empty();
        }
        return USUAL_ZONES.stream()
                .map(zone -> new SummerTime(ZoneId.of(zone).getRules()))
                .filter(summer -> timesOfDay(Arrays.stream(recent).map(summer::onTheClock)) == 1)
                .findFirst();
    }

    /** The time moved on by as much as the clock is put forward then. */
    public long onTheClock(long millis) {
        return millis + saving(millis);
    }

    public long offTheClock(long millis) {
        return millis - saving(millis - HOUR);
    }

    private long saving(long millis) {
        return rules.getDaylightSavings(Instant.ofEpochMilli(millis)).toMillis();
    }

    private static long timesOfDay(LongStream times) {
        return times.map(time -> Math.floorMod(time, WrittenTime.DAY))
                .distinct()
                .count();
    }
}
