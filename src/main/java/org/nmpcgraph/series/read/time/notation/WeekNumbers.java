package org.nmpcgraph.series.read.time.notation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.YearWeek;

/** Weeks that look like months, such as 2022-07 or 202207, and weeks that ISO 8601 does not have, such as 2021-W53. */
final class WeekNumbers implements TimeNotation {
    /** The ways of numbering weeks. The first that has all of a column's weeks is taken. */
    private enum Numbering {
        ISO("an ISO week, from Monday"),
        EPIDEMIOLOGICAL("a week from Sunday, as epidemiologists count them"),
        FROM_FIRST_MONDAY("a week from Monday, with week 0 before the year's first"),
        FROM_NEW_YEAR("seven days counted from 1 January");

        private final String meaning;

        Numbering(String meaning) {
            this.meaning = meaning;
        }

        LocalDate start(int year, int week) {
            LocalDate newYear = LocalDate.of(year, 1, 1);
            LocalDate first = switch (this) {
                case ISO -> newYear.plusDays(3).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
                case EPIDEMIOLOGICAL -> newYear.plusDays(3).with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
                case FROM_FIRST_MONDAY -> newYear.with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
                case FROM_NEW_YEAR -> newYear;
            };
            return week == 0 && first.isAfter(newYear) ? newYear : first.plusWeeks(week - 1L);
        }

        boolean has(YearWeek week) {
            return week.week() == 0
                    ? this == FROM_FIRST_MONDAY
                    : start(week.year(), week.week()).isBefore(start(week.year() + 1, 1));
        }
    }

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.mostly(cell -> YearWeek.parse(cell) != null) || !areWeeks(column, options)) {
            return Optional.empty();
        }
        List<@Nullable YearWeek> weeks = IntStream.range(0, column.size())
                .<@Nullable YearWeek>mapToObj(row -> weekAt(column, row))
                .toList();
        List<YearWeek> known =
                weeks.stream().filter(Objects::nonNull).distinct().toList();
        Optional<YearWeek> notIso =
                known.stream().filter(week -> !Numbering.ISO.has(week)).findFirst();
        boolean plainIso = column.cells().allMatch(cell -> cell.contains("W") || YearWeek.parse(cell) == null);
        boolean moved = IntStream.range(0, column.size())
                .anyMatch(row -> !Objects.equals(weeks.get(row), YearWeek.parse(column.text(row))));
        if (notIso.isEmpty() && plainIso && !moved) {
            return Optional.empty();
        }
        Numbering numbering = Stream.of(Numbering.values())
                .filter(candidate -> candidate != Numbering.FROM_FIRST_MONDAY
                        || known.stream().anyMatch(week -> week.week() == 0))
                .filter(candidate -> known.stream().allMatch(candidate::has))
                .findFirst()
                .orElse(Numbering.FROM_FIRST_MONDAY);
        TextColumn days = column.withTexts(row -> {
            YearWeek week = weeks.get(row);
            return week == null
                    ? column.text(row)
                    : numbering.start(week.year(), week.week()).toString();
        });
        String reason = notIso.map(week -> week.year() + " has no ISO week " + week.week() + ", so ")
                .orElse("");
        return Rewriting.of(
                days, reason + column.cite(0) + " is read as " + numbering.meaning + ": " + days.text(0) + ".");
    }

    /** Whether the user or the header says that the column counts weeks. */
    static boolean areAnnounced(TextColumn column, ReadOptions options) {
        return options.get(Setting.PERIOD).map("week"::equals).orElseGet(() -> TimeWord.WEEK.isIn(column.name()));
    }

    private static boolean areWeeks(TextColumn column, ReadOptions options) {
        if (column.always(cell -> cell.contains("W")) || areAnnounced(column, options)) {
            return true;
        }
        List<YearWeek> weeks = column.cells()
                .distinct()
                .map(YearWeek::parse)
                .filter(Objects::nonNull)
                .toList();
        Set<Integer> numbers = weeks.stream().map(YearWeek::week).collect(Collectors.toSet());
        // A thirteenth month is a slip or a year's total. Bare numbers count weeks only if they begin anew after 52.
        boolean beyondMonths = numbers.stream().filter(number -> number > 12).count() > 1;
        boolean bare = column.mostly(cell -> WrittenNumber.parse(cell) != null);
        boolean turnsYear = numbers.contains(52)
                && numbers.contains(1)
                && !numbers.contains(0)
                && weeks.stream().map(YearWeek::year).distinct().count() > 1
                && column.always(cell -> YearWeek.parse(cell) != null);
        return options.get(Setting.PERIOD).isEmpty() && beyondMonths && (!bare || turnsYear);
    }

    /** Beside the calendar's year, the days around New Year may carry the week of the year before or after. */
    private static @Nullable YearWeek weekAt(TextColumn column, int row) {
        YearWeek week = YearWeek.parse(column.text(row));
        if (week == null || (week.week() > 1 && week.week() < 52)) {
            return week;
        }
        YearWeek before = row > 0 ? YearWeek.parse(column.text(row - 1)) : null;
        YearWeek after = row + 1 < column.size() ? YearWeek.parse(column.text(row + 1)) : null;
        int shift = 0;
        if (week.week() >= 52 && is(after, week.year(), 1) && (before == null || before.year() < week.year())) {
            shift = -1;
        } else if (week.week() == 1 && is(before, week.year(), 52) && after != null && after.year() > week.year()) {
            shift = 1;
        }
        return new YearWeek(week.year() + shift, week.week());
    }

    private static boolean is(@Nullable YearWeek week, int year, int number) {
        return week != null && week.year() == year && week.week() == number;
    }
}
