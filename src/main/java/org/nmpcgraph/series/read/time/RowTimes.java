package org.nmpcgraph.series.read.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.calendar.LocalClock;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.values.NumberColumn;
import org.nmpcgraph.series.read.values.UnreadableCells;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenClock;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * The time of each row of a file.
 *
 * @param values numbers, or milliseconds since 1970; NaN for a row that is left out
 * @param offsetMinutes by how much the local clock led each value; empty if no time was converted
 */
public record RowTimes(TextColumn source, Kind kind, double[] values, int[] offsetMinutes) {
    private static final double DAY_IN_SECONDS = 86_400;

    RowTimes(TextColumn source, Kind kind, double[] values) {
        this(source, kind, values, new int[0]);
    }

    /** What the values count. */
    enum Kind {
        NUMBERS,
        LOCAL_DATES,
        UTC_DATES
    }

    /** The column as numbers, if it holds neither dates nor times of day. They share the file's decimal mark. */
    public static Optional<NumberColumn> numbersIn(TextColumn time) {
        boolean other = TimeSource.spellsDates(time) || time.mostly(text -> CellKind.of(text) == CellKind.CLOCK);
        return other ? Optional.empty() : Optional.of(new NumberColumn(time, List.of()));
    }

    /** Reads the times. {@code numbers} is what {@link #numbersIn} gave, with its decimal mark settled. */
    public static RowTimes of(TimeSource time, Optional<NumberColumn> numbers, ReadingLog log) {
        TextColumn text = time.text();
        RowTimes times = numbers.map(column -> EpochCounts.read(column.source(), column.values(), log))
                .orElseGet(() -> TimeSource.spellsDates(text) ? DateColumn.read(text, log) : ofClocks(text, log));
        UnreadableCells.ofTimes(text, times.unreadable(), log);
        return time.standInYear().isPresent()
                ? times.asDaysOf(time.standInYear().getAsInt(), log)
                : ClockChanges.evenedOut(times, log);
    }

    /** Made-up dates would join with another file's real ones, so the days are only counted. */
    private RowTimes asDaysOf(int year, ReadingLog log) {
        log.notice("The days have no year, so time is their number in the year. For dates, give the first year ("
                + Setting.FIRST_YEAR.option() + ").");
        double dayZero = (double) ((LocalDate.of(year, 1, 1).toEpochDay() - 1) * WrittenTime.DAY);
        return new RowTimes(
                source,
                Kind.NUMBERS,
                Arrays.stream(values)
                        .map(millis -> (millis - dayZero) / WrittenTime.DAY)
                        .toArray());
    }

    /** Times of day or elapsed times with no date, as seconds. */
    private static RowTimes ofClocks(TextColumn column, ReadingLog log) {
        double[] seconds = Column.blank(column.size());
        for (int row = 0; row < seconds.length; row++) {
            WrittenClock clock = WrittenClock.parse(column.text(row));
            if (clock != null) {
                seconds[row] = clock.millis() / 1000.0;
            }
        }
        if (Arrays.stream(seconds).noneMatch(time -> time > DAY_IN_SECONDS)) {
            countOnPastMidnight(seconds);
        }
        log.notice(Names.quoted(column.name()) + " has times of day with no date. They are counted in seconds.");
        return new RowTimes(column, Kind.NUMBERS, seconds);
    }

    private static void countOnPastMidnight(double[] seconds) {
        double midnight = 0;
        double previous = Double.NaN;
        for (int row = 0; row < seconds.length; row++) {
            if (!Double.isNaN(seconds[row])) {
                midnight += previous - seconds[row] > DAY_IN_SECONDS / 2 ? DAY_IN_SECONDS : 0;
                previous = seconds[row];
                seconds[row] += midnight;
            }
        }
    }

    /** Of only these rows, in this order. */
    public RowTimes select(int[] rows) {
        return new RowTimes(
                source.select(rows),
                kind,
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                offsetMinutes.length == 0
                        ? offsetMinutes
                        : Arrays.stream(rows).map(row -> offsetMinutes[row]).toArray());
    }

    /** The rows whose time could not be read. */
    private BitSet unreadable() {
        BitSet rows = new BitSet();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                rows.set(row);
            }
        }
        return rows;
    }

    TimeAxis axisOf(double[] ascending) {
        if (kind == Kind.NUMBERS) {
            return TimeAxis.ofNumbers(source.name(), ascending);
        }
        long[] millis = Arrays.stream(ascending).mapToLong(Math::round).toArray();
        return TimeAxis.ofCalendar(source.name(), millis, kind == Kind.UTC_DATES, localClock(millis));
    }

    private LocalClock localClock(long[] ascending) {
        if (offsetMinutes.length == 0) {
            return LocalClock.AS_STAMPED;
        }
        int[] inOrder = new int[ascending.length];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                inOrder[Arrays.binarySearch(ascending, Math.round(values[row]))] = offsetMinutes[row];
            }
        }
        return LocalClock.of(ascending, inOrder);
    }
}
