package org.nmpcgraph.series.read.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.notation.Centuries;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.WrittenTime;

/** A column of dates read in one order of day, month and year. {@link #read} finds the order that the file supports. */
final class DateColumn {
    /** Fewer dates could be evenly spaced by chance. */
    private static final int ROWS_THAT_SHOW_A_RHYTHM = 6;

    private final TextColumn source;
    private final DateOrder order;
    private final double[] millis;
    private final int[] offsetMinutes;
    private int failures;
    private int inUtc;
    private boolean dependsOnOrder;

    /** For each row the year that two digits were taken for; empty if every year is written in full. */
    private int[] shortYears = {};

    private DateColumn(TextColumn source, DateOrder order, ReadingLog log) {
        this.source = source;
        this.order = order;
        millis = Column.blank(source.size());
        offsetMinutes = new int[millis.length];
        log.checkCancelled();
        for (int row = 0; row < millis.length; row++) {
            WrittenTime time = WrittenTime.parse(source.text(row), order);
            if (time == null) {
                failures++;
            } else {
                millis[row] = (double) time.millis();
                offsetMinutes[row] = time.offsetMinutes();
                inUtc += time.utc() ? 1 : 0;
                dependsOnOrder |= time.dependsOnOrder();
                if (time.twoDigitYear()) {
                    noteShortYear(row);
                }
            }
        }
        if (shortYears.length > 0) {
            placeCenturies(log.options());
        }
    }

    private void noteShortYear(int row) {
        if (shortYears.length == 0) {
            shortYears = new int[millis.length];
            Arrays.fill(shortYears, Centuries.NONE);
        }
        shortYears[row] = dateAt(row).getYear();
    }

    private void placeCenturies(ReadOptions options) {
        int[] placed = Centuries.placed(shortYears, options);
        for (int row = 0; row < placed.length; row++) {
            if (placed[row] != shortYears[row]) {
                LocalDate date = dateAt(row);
                millis[row] += (double) (ChronoUnit.DAYS.between(date, date.withYear(placed[row])) * WrittenTime.DAY);
            }
        }
        shortYears = placed;
    }

    private LocalDate dateAt(int row) {
        return LocalDate.ofInstant(Instant.ofEpochMilli((long) millis[row]), ZoneOffset.UTC);
    }

    static RowTimes read(TextColumn source, ReadingLog log) {
        DateColumn dates = log.chosen(Setting.DATE_ORDER)
                .map(name -> new DateColumn(source, DateOrder.valueOf(name.toUpperCase(Locale.ROOT)), log))
                .orElseGet(() -> inEvidentOrder(source, log));
        if (dates.shortYears.length > 0) {
            log.notice(Centuries.notice(dates.shortYears));
        }
        if (dates.inUtc > 0 && dates.inUtc + dates.failures < source.size()) {
            log.notice("Some times give no time zone. They are taken as UTC.");
        } else if (dates.inUtc > 0 && !source.text(0).endsWith("Z")) {
            log.notice("Times are converted to UTC.");
        }
        return dates.times();
    }

    private static DateColumn inEvidentOrder(TextColumn source, ReadingLog log) {
        List<DateColumn> all = new ArrayList<>();
        for (DateOrder order : worthTrying(source.sample())) {
            if (all.isEmpty() || all.get(0).dependsOnOrder || all.get(0).failures > 0) {
                all.add(new DateColumn(source, order, log));
            }
        }
        List<DateColumn> readings = plausible(all);
        DateColumn dates = settled(readings).orElseThrow(() -> question(readings));
        if (dates.dependsOnOrder) {
            log.guessed(Setting.DATE_ORDER, dates.orderName());
            log.notice(
                    "Dates are read with the " + dates.firstPart() + " first (" + Setting.DATE_ORDER.option() + ").");
        }
        return dates;
    }

    /** Saves reading a long column in an order that already fails on much of a sample. */
    private static List<DateOrder> worthTrying(List<String> sample) {
        ToLongFunction<DateOrder> failures = order -> sample.stream()
                .filter(text -> WrittenTime.parse(text, order) == null)
                .count();
        long fewest = Stream.of(DateOrder.values()).mapToLong(failures).min().orElseThrow();
        return Stream.of(DateOrder.values())
                .filter(order -> failures.applyAsLong(order) <= fewest + 1)
                .toList();
    }

    /** The different readings that leave the fewest cells unread. */
    private static List<DateColumn> plausible(List<DateColumn> all) {
        int fewest = all.stream().mapToInt(reading -> reading.failures).min().orElseThrow();
        List<DateColumn> kept = new ArrayList<>();
        for (DateColumn reading : all) {
            // 31/01/20 could be 2031, but then the days of one month would lie years apart.
            boolean farFetched =
                    reading.order == DateOrder.YMD && kept.stream().anyMatch(other -> other.span() <= reading.span());
            boolean same = kept.stream().anyMatch(other -> Arrays.equals(other.millis, reading.millis));
            if (reading.failures == fewest && !farFetched && !same) {
                kept.add(reading);
            }
        }
        return kept;
    }

    private static Optional<DateColumn> settled(List<DateColumn> readings) {
        DateColumn first = readings.get(0);
        // Where dates are written with points, the day comes first.
        boolean dotted = first.order == DateOrder.DMY
                && first.source.mostly(text -> text.matches("\\d\\d?\\. ?\\d\\d?\\. ?\\d{4}.*"));
        if (readings.size() == 1 || dotted) {
            return Optional.of(first);
        }
        List<DateColumn> even =
                readings.stream().filter(DateColumn::isEvenlySpaced).toList();
        return even.size() == 1 ? Optional.of(even.get(0)) : Optional.empty();
    }

    private static Question question(List<DateColumn> readings) {
        DateColumn first = readings.get(0);
        int row = IntStream.range(0, first.millis.length)
                .filter(at -> Double.compare(first.millis[at], readings.get(1).millis[at]) != 0)
                .findFirst()
                .orElseThrow();
        return new Question(
                "The date " + first.source.cite(row)
                        + " is ambiguous: nothing in the file says whether the day or the month comes first.",
                readings.stream()
                        .map(reading -> new Answer(
                                Setting.DATE_ORDER,
                                reading.orderName(),
                                reading.inWords(row) + " (" + reading.firstPart() + " first)"))
                        .toList());
    }

    private RowTimes times() {
        return inUtc > 0
                ? new RowTimes(source, RowTimes.Kind.UTC_DATES, millis, offsetMinutes)
                : new RowTimes(source, RowTimes.Kind.LOCAL_DATES, millis);
    }

    private double[] ascending() {
        return Arrays.stream(millis)
                .filter(time -> !Double.isNaN(time))
                .sorted()
                .distinct()
                .toArray();
    }

    private double span() {
        double[] ascending = ascending();
        return ascending.length == 0 ? 0 : ascending[ascending.length - 1] - ascending[0];
    }

    private boolean isEvenlySpaced() {
        TimeAxis axis = times().axisOf(ascending());
        double[] times = axis.on(axis.clock());
        return times.length >= ROWS_THAT_SHOW_A_RHYTHM
                && IntStream.range(2, times.length)
                        .allMatch(row -> Math.abs(times[row] - times[row - 1] - (times[1] - times[0])) < 1e-9);
    }

    private String inWords(int row) {
        if (Double.isNaN(millis[row])) {
            return "not a date";
        }

        return DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).format(dateAt(row));
    }

    private String orderName() {
        return order.name().toLowerCase(Locale.ROOT);
    }

    private String firstPart() {
        return switch (order) {
            case DMY -> "day";
            case MDY -> "month";
            case YMD -> "year";
        };
    }
}
