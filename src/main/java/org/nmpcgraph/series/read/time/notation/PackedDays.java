package org.nmpcgraph.series.read.time.notation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Days as bare digits that do not begin with a full year and a month: 200131, 310120, 31012020, 2020031. */
final class PackedDays implements TimeNotation {
    private static final Pattern DIGITS = Pattern.compile("\\d{3,8}");

    /** Of those that fit equally well, the first is taken. */
    private static final List<String> PATTERNS =
            List.of("yymmdd", "ddmmyy", "mmddyy", "ddmmyyyy", "mmddyyyy", "yyyyddd");

    /** Fewer numbers under a header that does not speak of dates could be valid ones by chance. */
    private static final int DAYS_THAT_CONVINCE = 8;

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.mostly(DIGITS.asMatchPredicate())) {
            return Optional.empty();
        }
        List<String> sample = column.sample().stream()
                .filter(DIGITS.asMatchPredicate())
                .distinct()
                .toList();
        int width = sample.stream().mapToInt(String::length).max().orElseThrow();
        String header = Names.key(column.name());
        List<String> named = PATTERNS.stream()
                .filter(pattern -> Names.words(column.name()).contains(pattern) || header.equals(pattern))
                .toList();
        // 210601 is a month too, but of a year that no record reaches.
        boolean farOff = width == 6 && sample.stream().allMatch(cell -> cell.compareTo("210100") > 0);
        if (named.isEmpty() && !farOff && sample.stream().allMatch(WrittenTime::isDate)) {
            return Optional.empty();
        }
        boolean announced = TimeWord.DATE.isIn(column.name());
        return (named.isEmpty() ? PATTERNS.stream().filter(pattern -> pattern.length() == width) : named.stream())
                .filter(pattern -> options.get(Setting.DATE_ORDER)
                        .map(order -> pattern.length() == 7 || order.charAt(0) == pattern.charAt(0))
                        .orElse(true))
                .filter(pattern -> fits(sample, pattern, announced))
                .min(Comparator.comparingLong(pattern -> span(sample, pattern)))
                .flatMap(pattern -> rewriting(column, pattern, options));
    }

    private static boolean fits(List<String> sample, String pattern, boolean announced) {
        List<LocalDate> days = days(sample, pattern);
        if (announced) {
            // Months with a slip among them, such as 202013, are also days, but never past the 13th.
            boolean months =
                    sample.stream().filter(cell -> !WrittenTime.isDate(cell)).count() == 1
                            && days.stream().map(LocalDate::getMonth).distinct().count() > 1
                            && days.stream().allMatch(day -> day.getDayOfMonth() <= 13);
            return !months && 10 * days.size() >= 9 * sample.size();
        }
        return days.size() == sample.size()
                && days.size() >= DAYS_THAT_CONVINCE
                && days.stream().map(LocalDate::getMonth).distinct().count() > 1
                && pattern.length() != 7;
    }

    private static Optional<Rewriting> rewriting(TextColumn column, String pattern, ReadOptions options) {
        List<@Nullable LocalDate> days = column.cells()
                .<@Nullable LocalDate>map(cell -> day(cell, pattern))
                .toList();
        int[] written = days.stream()
                .mapToInt(day -> day == null ? Centuries.NONE : day.getYear())
                .toArray();
        boolean shortYear = !pattern.contains("yyyy");
        int[] years = shortYear ? Centuries.placed(written, options) : written;
        TextColumn dates = column.withTexts(row -> {
            LocalDate day = days.get(row);
            return day == null ? column.text(row) : day.withYear(years[row]).toString();
        });
        String notice = column.cite(0) + " is read as " + pattern + ": " + dates.text(0) + " ("
                + Setting.DATE_ORDER.option() + ").";
        return Optional.of(
                new Rewriting(dates, shortYear ? List.of(notice, Centuries.notice(years)) : List.of(notice)));
    }

    /** In the wrong order, the days of one month would lie months or years apart. */
    private static long span(List<String> sample, String pattern) {
        List<LocalDate> days = days(sample, pattern);
        int[] years =
                Centuries.placed(days.stream().mapToInt(LocalDate::getYear).toArray(), ReadOptions.AUTOMATIC);
        long[] sorted = IntStream.range(0, years.length)
                .mapToLong(at -> days.get(at).withYear(years[at]).toEpochDay())
                .sorted()
                .toArray();
        return sorted[sorted.length - 1] - sorted[0];
    }

    private static List<LocalDate> days(List<String> sample, String pattern) {
        return sample.stream()
                .map(cell -> day(cell, pattern))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A spreadsheet drops leading zeros, so short cells are padded. */
    private static @Nullable LocalDate day(String cell, String pattern) {
        if (cell.length() > pattern.length() || !DIGITS.matcher(cell).matches()) {
            return null;
        }
        String digits = "0".repeat(pattern.length() - cell.length()) + cell;
        int year = part(digits, pattern, 'y') + (pattern.contains("yyyy") ? 0 : 2000);
        int day = part(digits, pattern, 'd');
        try {
            LocalDate date = pattern.contains("m")
                    ? LocalDate.of(year, part(digits, pattern, 'm'), day)
                    : LocalDate.ofYearDay(year, day);
            return year >= 1600 && year < 2200 ? date : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static int part(String digits, String pattern, char letter) {
        return Integer.parseInt(digits.substring(pattern.indexOf(letter), pattern.lastIndexOf(letter) + 1));
    }
}
