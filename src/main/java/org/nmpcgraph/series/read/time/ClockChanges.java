package org.nmpcgraph.series.read.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.calendar.SummerTime;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Local times on a clock that is put forward in spring and back in autumn, so that an hour comes twice. */
final class ClockChanges {
    private static final long HOUR = 3_600_000;

    private final double[] local;
    private final ZoneRules rules;

    /** Whether a stamp ends its interval, so that the hour from 1:00 to 2:00 comes twice as 2:00. */
    private final boolean stampsEnd;

    private final BitSet secondTime = new BitSet();
    private int inSkippedHour;

    /** Looks for the change among {@code rows}, which run in the direction of time. */
    private ClockChanges(double[] local, int[] rows, ZoneRules rules, boolean stampsEnd, int direction) {
        this.local = local;
        this.rules = rules;
        this.stampsEnd = stampsEnd;
        for (int at = 0; at < rows.length; ) {
            ZoneOffsetTransition change = changeAt(rows[at]);
            int length = 1;
            while (change != null
                    && at + length < rows.length
                    && rows[at + length] == rows[at] + direction * length
                    && change.equals(changeAt(rows[at + length]))) {
                length++;
            }
            if (change != null && change.isGap()) {
                inSkippedHour += length;
            } else if (change != null) {
                splitRepeatedHour(rows[at], length, direction);
            }
            at += length;
        }
    }

    /** In UTC if the user names the zone; else in winter time if the rows show an autumn change; else as they are. */
    static RowTimes evenedOut(RowTimes times, ReadingLog log) {
        double[] local = times.values();
        Optional<String> zone = log.chosen(Setting.TIME_ZONE);
        boolean settled = zone.isEmpty()
                && (RowOrder.ascendsStrictly(local)
                        || !log.chosen(Setting.REPEATED_TIMES).orElse("ask").equals("ask"));
        if (settled
                || times.kind() != RowTimes.Kind.LOCAL_DATES
                || Arrays.stream(local).noneMatch(time -> Math.abs(time % WrittenTime.DAY) > 0)) {
            return times;
        }
        List<ClockChanges> readings = readings(local, zone);
        Optional<ClockChanges> shown = readings.stream()
                .filter(reading -> !reading.secondTime.isEmpty())
                .min(Comparator.comparingInt(reading -> reading.inSkippedHour));
        if (zone.isPresent()) {
            log.notice("Times are converted from " + zone.get() + " to UTC.");
            return shown.orElse(readings.get(0)).converted(times.source(), RowTimes.Kind.UTC_DATES);
        }
        shown.ifPresent(reading -> log.notice(
                "The clocks go back from summer time at " + times.source().cite(reading.secondTime.nextSetBit(0))
                        + ". All times are read as winter time, so those of summer stand an hour earlier. For UTC, name the zone ("
                        + Setting.TIME_ZONE.option() + ")."));
        return shown.map(reading -> reading.converted(times.source(), times.kind()))
                .orElse(times);
    }

    private static List<ClockChanges> readings(double[] local, Optional<String> zone) {
        int balance = IntStream.range(1, local.length)
                .map(row -> (int) Math.signum(local[row] - local[row - 1]))
                .sum();
        int direction = balance < 0 ? -1 : 1;
        int[] rows = IntStream.range(0, local.length)
                .map(at -> direction > 0 ? at : local.length - 1 - at)
                .filter(row -> !Double.isNaN(local[row]) && (zone.isPresent() || isEarlyOnSunday((long) local[row])))
                .toArray();
        return Stream.of(false, true)
                .flatMap(stampsEnd -> zone.map(List::of).orElse(SummerTime.USUAL_ZONES).stream()
                        .map(name ->
                                new ClockChanges(local, rows, ZoneId.of(name).getRules(), stampsEnd, direction)))
                .toList();
    }

    private static boolean isEarlyOnSunday(long millis) {
        // 1970 began on a Thursday.
        return Math.floorMod(millis - 3 * WrittenTime.DAY, 7 * WrittenTime.DAY) <= 4 * HOUR;
    }

    /** The second time round begins where the rows step back, or halfway through a time that is twice as frequent. */
    private void splitRepeatedHour(int first, int length, int direction) {
        int usual = Math.max(rowsBeside(first, -direction), rowsBeside(first + direction * (length - 1), direction));
        int[] rows =
                IntStream.range(0, length).map(at -> first + direction * at).toArray();
        int[] turns = IntStream.range(1, length)
                .filter(at -> local[rows[at]] < local[rows[at - 1]])
                .toArray();
        if (usual == 0 || turns.length > 1) {
            return;
        }
        if (turns.length == 1) {
            Arrays.stream(rows, turns[0], length).forEach(secondTime::set);
            return;
        }
        for (int at = 0; at < length; ) {
            int alike = rowsAlike(rows[at], direction);
            if (alike == 2 * usual) {
                Arrays.stream(rows, at + usual, at + alike).forEach(secondTime::set);
            }
            at += alike;
        }
    }

    /** How many rows share the time next to this row's; 0 unless that follows on closely. */
    private int rowsBeside(int row, int step) {
        int next = row + step;
        return next >= 0 && next < local.length && Math.abs(local[next] - local[row]) <= HOUR
                ? rowsAlike(next, step)
                : 0;
    }

    private int rowsAlike(int row, int step) {
        int count = 1;
        for (int other = row + step; other >= 0 && other < local.length && local[other] == local[row]; other += step) {
            count++;
        }
        return count;
    }

    private RowTimes converted(TextColumn source, RowTimes.Kind kind) {
        double[] converted = new double[local.length];
        int[] offsetMinutes = new int[local.length];
        for (int row = 0; row < local.length; row++) {
            int lead = Double.isNaN(local[row]) ? 0 : leadSeconds(row, kind == RowTimes.Kind.UTC_DATES);
            converted[row] = local[row] - 1000.0 * lead;
            offsetMinutes[row] = lead / 60;
        }
        return new RowTimes(source, kind, converted, offsetMinutes);
    }

    /** The row's lead on UTC, or on winter time. */
    private int leadSeconds(int row, boolean onUtc) {
        LocalDateTime time = onTheClock(row);
        ZoneOffsetTransition change = rules.getTransition(time);
        boolean after = change != null && (change.isGap() ? stampsEnd : secondTime.get(row));
        ZoneOffset offset = change != null && after ? change.getOffsetAfter() : rules.getOffset(time);
        return offset.getTotalSeconds()
                - (onUtc ? 0 : rules.getStandardOffset(time.toInstant(offset)).getTotalSeconds());
    }

    private @Nullable ZoneOffsetTransition changeAt(int row) {
        return rules.getTransition(onTheClock(row));
    }

    private LocalDateTime onTheClock(int row) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) local[row] - (stampsEnd ? 1 : 0)), ZoneOffset.UTC);
    }
}
