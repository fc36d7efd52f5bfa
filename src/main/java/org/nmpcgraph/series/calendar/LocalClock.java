package org.nmpcgraph.series.calendar;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * The clock of the place where rows were stamped. It reads any time, so a slice or an extension of an axis keeps it:
 * after the last stamp it follows the summer time that the stamps show, or else keeps the last offset.
 */
public final class LocalClock {
    /** For times that are local already, or tell no place. */
    public static final LocalClock AS_STAMPED = new LocalClock(new long[0], new int[0]);

    private static final long MINUTE = 60_000;

    /** More than a year, and short enough to forget a summer time that a country has given up. */
    private static final long RECENT = 400 * WrittenTime.DAY;

    private final long[] times;
    private final int[] offsetMinutes;
    private final Optional<SummerTime> summerTime;

    private LocalClock(long[] times, int[] offsetMinutes) {
        this.times = times;
        this.offsetMinutes = offsetMinutes;
        summerTime = shownSummerTime();
    }

    /** The clock that led each of the ascending times by so many minutes. */
    public static LocalClock of(long[] times, int[] offsetMinutes) {
        return new LocalClock(times.clone(), offsetMinutes.clone());
    }

    /** One clock for joined files. Each speaks for the times outside those of the files before it. */
    public static LocalClock joined(List<LocalClock> clocks) {
        // A file in plain UTC tells no place, unless it is the winter of a place whose summer is in another file.
        LocalClock ofAll = merged(clocks);
        return ofAll.summerTime.isPresent()
                ? ofAll
                : merged(clocks.stream().filter(LocalClock::leavesUtc).toList());
    }

    /** What this clock shows at a time of the axis, in milliseconds since its own 1970-01-01T00:00. */
    public long reading(long time) {
        if (times.length == 0) {
            return time;
        }
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return time + MINUTE * offsetMinutes[found];
        }
        int before = Math.max(0, -found - 2);
        return summerTime
                .map(summer -> summer.onTheClock(time) + winterOffset(summer, before))
                .orElse(time + MINUTE * offsetMinutes[before]);
    }

    private static LocalClock merged(List<LocalClock> clocks) {
        NavigableMap<Long, Integer> offsets = new TreeMap<>();
        for (LocalClock clock : clocks) {
            long first = offsets.isEmpty() ? Long.MAX_VALUE : offsets.firstKey();
            long last = offsets.isEmpty() ? Long.MIN_VALUE : offsets.lastKey();
            IntStream.range(0, clock.times.length)
                    .filter(row -> clock.times[row] < first || clock.times[row] > last)
                    .forEach(row -> offsets.put(clock.times[row], clock.offsetMinutes[row]));
        }
        return new LocalClock(
                offsets.keySet().stream().mapToLong(Long::longValue).toArray(),
                offsets.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private boolean leavesUtc() {
        return Arrays.stream(offsetMinutes).anyMatch(minutes -> minutes != 0);
    }

    private Optional<SummerTime> shownSummerTime() {
        int last = times.length - 1;
        if (recentRows().allMatch(row -> offsetMinutes[row] == offsetMinutes[last])) {
            return Optional.empty();
        }
        return SummerTime.USUAL_ZONES.stream()
                .map(zone -> new SummerTime(ZoneId.of(zone).getRules()))
                .filter(summer -> {
                    long latest = winterOffset(summer, last);
                    return recentRows().allMatch(row -> winterOffset(summer, row) == latest);
                })
                .findFirst();
    }

    private IntStream recentRows() {
        int last = times.length - 1;
        return IntStream.iterate(last, row -> row >= 0 && times[last] - times[row] <= RECENT, row -> row - 1);
    }

    private long winterOffset(SummerTime summer, int row) {
        return times[row] + MINUTE * offsetMinutes[row] - summer.onTheClock(times[row]);
    }
}
