package org.nmpcgraph.series.read.time;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.time.RowTimes.Kind;
import org.nmpcgraph.series.read.workbook.SheetCells;
import org.nmpcgraph.series.spelling.Names;

/** Times that count from a spreadsheet's or Unix's day zero. The vaguer the header, the more the numbers must show. */
final class EpochCounts {
    private static final double DAY_IN_SECONDS = 86_400;
    private static final Range ANY_SERIAL_DAY = new Range(10_000, 80_000);
    private static final Range SERIAL_DAYS_1950_TO_2050 = new Range(18_264, 54_789);
    private static final Range ANY_UNIX_SECOND = new Range(1e8, 5e9);
    private static final Range UNIX_SECONDS_1990_TO_2050 = new Range(6.3e8, 2.53e9);

    private final TextColumn source;
    private final double[] values;
    private final DoubleSummaryStatistics extent;
    private final ReadingLog log;

    private record Range(double min, double max) {}

    private enum Unit {
        SECONDS(1, "s|secs?|seconds"),
        MILLISECONDS(1e3, "ms|msec|millis|milliseconds"),
        MICROSECONDS(1e6, "us|μs|usec|micros|microseconds"),
        NANOSECONDS(1e9, "ns|nsec|nanos|nanoseconds");

        private final double perSecond;
        private final String words;

        Unit(double perSecond, String words) {
            this.perSecond = perSecond;
            this.words = words;
        }
    }

    private EpochCounts(TextColumn source, double[] values, ReadingLog log) {
        this.source = source;
        this.values = values;
        this.log = log;
        extent = known(values).summaryStatistics();
    }

    /** The numbers as dates, or as they are if they count from neither day. */
    static RowTimes read(TextColumn source, double[] values, ReadingLog log) {
        EpochCounts counts = new EpochCounts(source, values, log);
        return counts.asSerialDays()
                .or(counts::asUnixTimes)
                .orElseGet(() -> new RowTimes(source, Kind.NUMBERS, values));
    }

    private Optional<RowTimes> asSerialDays() {
        if (lieWithin(ANY_SERIAL_DAY, 1) && (TimeWord.DATE.isIn(source.name()) || followCalendar())) {
            note("are read as spreadsheet dates.");
            double dayZero =
                    (double) SheetCells.DAY_ZERO.toInstant(ZoneOffset.UTC).toEpochMilli();
            return Optional.of(new RowTimes(
                    source,
                    Kind.LOCAL_DATES,
                    Arrays.stream(values)
                            .map(days -> dayZero + 1000 * Math.rint(days * DAY_IN_SECONDS))
                            .toArray()));
        }
        if (extent.getCount() > 0
                && lieWithin(SERIAL_DAYS_1950_TO_2050, 1)
                && namedUnits().isEmpty()) {
            note("stay numbers. If they are spreadsheet dates from " + dayOf(extent.getMin())
                    + " on, name the column “date”.");
        }
        return Optional.empty();
    }

    /** Weeks that lie seven apart, or days that all begin or all end a month. */
    private boolean followCalendar() {
        if (extent.getMax() == extent.getMin() || known(values).anyMatch(day -> day != Math.rint(day))) {
            return false;
        }
        boolean weeks =
                TimeWord.WEEK.isIn(source.name()) && known(values).allMatch(day -> (day - extent.getMin()) % 7 == 0);
        return weeks
                || Stream.of(0, 1)
                        .anyMatch(ahead ->
                                known(values).allMatch(day -> dayOf(day + ahead).getDayOfMonth() == 1));
    }

    private Optional<RowTimes> asUnixTimes() {
        boolean announced = TimeWord.DATE.isIn(source.name()) || TimeWord.TIMESTAMP.isIn(source.name());
        if (!announced && TimeWord.YEAR.isIn(source.name() + " " + source.unit())) {
            return Optional.empty();
        }
        List<Unit> named = namedUnits();
        return (named.isEmpty() ? Stream.of(Unit.values()) : named.stream())
                .filter(unit -> lieWithin(announced ? ANY_UNIX_SECOND : UNIX_SECONDS_1990_TO_2050, unit.perSecond))
                .findFirst()
                .flatMap(this::asUnixTimes);
    }

    private Optional<RowTimes> asUnixTimes(Unit unit) {
        double[] millis = Arrays.stream(values)
                .map(count -> Math.rint(count * (1000 / unit.perSecond)))
                .toArray();
        if (!RowOrder.ascendsStrictly(millis)
                && known(millis).distinct().count() < known(values).distinct().count()) {
            note("look like Unix times, but stay numbers, as some lie less than a millisecond apart.");
            return Optional.empty();
        }
        note("are read as Unix times.");
        return Optional.of(new RowTimes(source, Kind.UTC_DATES, millis));
    }

    private List<Unit> namedUnits() {
        List<String> words = Names.words(source.name() + " " + source.unit());
        return Stream.of(Unit.values())
                .filter(unit -> words.stream().anyMatch(word -> word.matches(unit.words)))
                .toList();
    }

    private boolean lieWithin(Range range, double scale) {
        return extent.getMin() >= scale * range.min && extent.getMax() <= scale * range.max;
    }

    private void note(String predicate) {
        log.notice("The numbers in " + Names.quoted(source.name()) + " " + predicate);
    }

    private static LocalDate dayOf(double serial) {
        return SheetCells.DAY_ZERO.toLocalDate().plusDays((long) serial);
    }

    private static DoubleStream known(double[] numbers) {
        return Arrays.stream(numbers).filter(number -> !Double.isNaN(number));
    }
}
