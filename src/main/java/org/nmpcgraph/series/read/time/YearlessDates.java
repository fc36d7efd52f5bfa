package org.nmpcgraph.series.read.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.Question.Answer;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * Days with no year: month and day in one column or two, or a day of the year beside a time of day. They get the year
 * that the user gives, or else one that stands in until {@link RowTimes} counts their days.
 */
final class YearlessDates {
    private static final int LEAP_YEAR = 2004;
    private static final int COMMON_YEAR = 2001;
    private static final int HALF_A_YEAR = 183;
    private static final Pattern DAY_AND_CLOCK = Pattern.compile(
            "(?:--)?(?<first>\\d\\d?|\\p{L}{3,10}\\.?)(?<mark>[-/. ]) ?(?<second>\\d\\d?|\\p{L}{3,10})\\.?(?:,? +(?<clock>\\d\\d?:.*))?");

    private final List<TextColumn> columns;
    private final ReadingLog log;

    private YearlessDates(List<TextColumn> columns, ReadingLog log) {
        this.columns = columns;
        this.log = log;
    }

    static Optional<TimeSource> among(List<TextColumn> columns, ReadingLog log) {
        YearlessDates dates = new YearlessDates(columns, log);
        boolean hasYear = columns.stream()
                .anyMatch(column -> TimeWord.YEAR.is(column.name()) && column.mostly(YearLabels::isYear));
        return hasYear
                ? Optional.empty()
                : dates.inOneColumn().or(dates::inTwoColumns).or(dates::numberedDays);
    }

    /** Whether cells such as Jan-30, Jan-31, Feb-01 count days, although each could be a month of some year. */
    static boolean looksLikeMonths(TextColumn column) {
        if (!column.always(cell -> cell.matches("\\p{L}{3,9}-(0?[1-9]|[12]\\d|3[01])"))) {
            return false;
        }
        List<String> cells =
                column.cells().filter(cell -> cell.contains("-")).distinct().toList();
        int[] turns = IntStream.range(1, cells.size())
                .filter(at -> !cells.get(at).startsWith(cells.get(at - 1).substring(0, 3)))
                .toArray();
        return turns.length > 0
                && 2 * turns.length < cells.size() - 1
                && Arrays.stream(turns).allMatch(at -> (cells.get(at - 1) + cells.get(at)).matches(".*-(2[5-9]|3).*"))
                && cells.stream().noneMatch(cell -> cell.matches("(?i)feb.*-3[01]"));
    }

    private Optional<TimeSource> inOneColumn() {
        return columns.stream().filter(this::holdsMonthsAndDays).findFirst().map(column -> {
            TextColumn clocks = column.rewritten(cell -> {
                Matcher parts = DAY_AND_CLOCK.matcher(cell);
                return parts.matches() && parts.group("clock") != null ? " " + parts.group("clock") : "";
            });
            int[] days = daysOfLeapYear(column);
            TimeSource source = dated(days, true, column, List.of(column));
            return timed(source.withText(
                    column.withTexts(row -> source.text().text(row) + (days[row] < 0 ? "" : clocks.text(row)))));
        });
    }

    /** In a leap year every day exists. The reader of dates settles, or asks, which number is the month. */
    private int[] daysOfLeapYear(TextColumn column) {
        try {
            return Arrays.stream(DateColumn.read(column.rewritten(YearlessDates::inLeapYear), log)
                            .values())
                    .mapToInt(YearlessDates::dayOfLeapYear)
                    .toArray();
        } catch (Question order) {
            throw new Question(
                    order.situation().replaceFirst("." + LEAP_YEAR + "”", "”"),
                    order.answers().stream()
                            .map(answer -> new Answer(
                                    answer.setting(),
                                    answer.value(),
                                    answer.meaning().replace(" " + LEAP_YEAR, "")))
                            .toList());
        }
    }

    private boolean holdsMonthsAndDays(TextColumn column) {
        boolean headed = TimeWord.isAnyIn(column.name());
        return (headed || column.equals(columns.get(0)) || looksLikeMonths(column))
                && (!TimeSource.spellsDates(column) || looksLikeMonths(column))
                && column.mostly(cell -> {
                    String date = inLeapYear(cell);
                    boolean evident =
                            headed || cell.contains(":") || cell.chars().anyMatch(Character::isLetter);
                    return evident && date != null && !cell.matches("\\d+\\.\\d+") && WrittenTime.isDate(date);
                });
    }

    private static @Nullable String inLeapYear(String cell) {
        Matcher parts = DAY_AND_CLOCK.matcher(cell);
        return parts.matches()
                ? String.join(
                        parts.group("mark"), parts.group("first"), parts.group("second"), Integer.toString(LEAP_YEAR))
                : null;
    }

    private Optional<TimeSource> inTwoColumns() {
        Optional<TextColumn> day = headed(TimeWord.DAY, 31);
        Optional<TextColumn> month = columns.stream()
                .filter(column -> TimeWord.MONTH.is(column.name()))
                .findFirst();
        if (day.isEmpty() || month.isEmpty()) {
            return Optional.empty();
        }
        TextColumn months = month.get().carriedDown();
        TextColumn text =
                day.get().withTexts(row -> months.text(row) + "-" + day.get().text(row));
        int[] days = text.cells()
                .map(cell -> Optional.ofNullable(WrittenTime.parse(LEAP_YEAR + "-" + cell, DateOrder.YMD))
                        .filter(time -> !cell.endsWith("-")))
                .mapToInt(time -> time.map(found -> dayOfLeapYear((double) found.millis()))
                        .orElse(-1))
                .toArray();
        boolean mostlyValid =
                2 * Arrays.stream(days).filter(number -> number > 0).count() > days.length;
        return mostlyValid
                ? Optional.of(timed(dated(days, true, text.withName("time"), List.of(month.get(), day.get()))))
                : Optional.empty();
    }

    /** On its own such a column is a plain number, unless the user gives it a year. */
    private Optional<TimeSource> numberedDays() {
        return headed(TimeWord.DAY_OF_YEAR, 366)
                .or(() -> headed(TimeWord.DAY, 9999))
                .filter(column -> column.hasRepeats() || firstYear().isPresent())
                .map(column -> {
                    int[] days = column.carriedDown()
                            .cells()
                            .mapToInt(cell -> TimeParts.isWholeUpTo(cell, 9999) ? Integer.parseInt(cell) : -1)
                            .toArray();
                    return timed(dated(days, false, column, List.of(column)));
                })
                .filter(source -> source.parts().size() > 1 || firstYear().isPresent());
    }

    /**
     * Spells the days as dates.
     *
     * @param days of the year, or negative where the cell is unreadable
     * @param ofLeapYear whether they are counted as in a leap year, whatever theirs is
     */
    private TimeSource dated(int[] days, boolean ofLeapYear, TextColumn text, List<TextColumn> parts) {
        int[] yearsPassed = yearsPassed(days, parts);
        int leapDay = ofLeapYear ? 60 : 366;
        int first = firstYear()
                .orElseGet(() -> IntStream.range(0, days.length)
                        .filter(row -> days[row] == leapDay)
                        .map(row -> LEAP_YEAR - yearsPassed[row])
                        .findFirst()
                        .orElse(COMMON_YEAR));
        TextColumn dates = text.withTexts(row -> {
            if (days[row] < 0) {
                return text.text(row) + "?";
            }
            int year = first + yearsPassed[row];
            return ofLeapYear
                    ? year
                            + LocalDate.ofYearDay(LEAP_YEAR, days[row])
                                    .toString()
                                    .substring(4)
                    : LocalDate.of(year, 1, 1).plusDays(days[row] - 1L).toString();
        });
        return new TimeSource(dates, parts, firstYear().isPresent() ? OptionalInt.empty() : OptionalInt.of(first));
    }

    /** A leap of more than half a year, against the direction of the other rows, is a New Year. */
    private int[] yearsPassed(int[] days, List<TextColumn> parts) {
        long rising = stepsWithinAYear(days, 1);
        long falling = stepsWithinAYear(days, -1);
        boolean ordered = 3 * Math.min(rising, falling) <= Math.max(rising, falling)
                && Arrays.stream(days).allMatch(day -> day <= 366);
        int direction = rising >= falling ? 1 : -1;
        List<TextColumn> labels = columns.stream()
                .filter(column -> !parts.contains(column)
                        && !TimeWord.isAnyIn(column.name())
                        && column.mostly(cell -> CellKind.of(cell) == CellKind.TEXT))
                .toList();
        int[] passed = new int[days.length];
        for (int row = 1, last = 0; ordered && row < days.length; row++) {
            int at = row;
            boolean turns = days[row] >= 0 && days[last] >= 0 && direction * (days[last] - days[row]) > HALF_A_YEAR;
            // The next series of a long table begins again, in the same year as the first.
            boolean nextSeries = turns && labels.stream().anyMatch(label -> isNew(label, at));
            passed[row] = nextSeries ? 0 : passed[row - 1] + (turns ? direction : 0);
            last = days[row] >= 0 ? row : last;
        }
        int earliest = Arrays.stream(passed).min().orElse(0);
        return Arrays.stream(passed).map(years -> years - earliest).toArray();
    }

    private static long stepsWithinAYear(int[] days, int direction) {
        return IntStream.range(1, days.length)
                .map(row -> direction * (days[row] - days[row - 1]))
                .filter(step -> step > 0 && step <= HALF_A_YEAR)
                .count();
    }

    private static boolean isNew(TextColumn label, int row) {
        return label.cells().limit(row).allMatch(cell -> !cell.equals(label.text(row)))
                && label.text(row - 1).equals(label.text(Math.max(0, row - 2)));
    }

    private TimeSource timed(TimeSource dates) {
        return ClockColumns.added(dates, new TimeParts(columns, false), log);
    }

    private Optional<TextColumn> headed(TimeWord word, int most) {
        return columns.stream()
                .filter(column -> word.is(column.name()) && column.mostly(cell -> TimeParts.isWholeUpTo(cell, most)))
                .findFirst();
    }

    private Optional<Integer> firstYear() {
        return log.chosen(Setting.FIRST_YEAR).map(Integer::valueOf);
    }

    private static int dayOfLeapYear(double millis) {
        return Double.isNaN(millis)
                ? -1
                : LocalDate.ofEpochDay((long) millis / WrittenTime.DAY).getDayOfYear();
    }
}
