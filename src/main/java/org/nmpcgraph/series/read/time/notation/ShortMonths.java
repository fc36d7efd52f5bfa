package org.nmpcgraph.series.read.time.notation;

import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.MonthNames;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Months with a year of two digits, such as 11/49, 49/11 or 20-Jan, each of which could be a day with no year. */
final class ShortMonths implements TimeNotation {
    private static final Pattern TWO_PARTS = Pattern.compile("(\\d\\d?|\\p{L}{3,10})[-/ ](\\d\\d?|\\p{L}{3,10})");

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.always(cell -> TWO_PARTS.matcher(cell).matches() && !WrittenTime.isDate(cell))) {
            return Optional.empty();
        }
        return Stream.of(1, 2)
                .filter(monthAt -> countsMonths(column, monthAt))
                .findFirst()
                .map(monthAt -> column.rewritten(cell -> spelled(cell, monthAt)))
                .flatMap(months -> Rewriting.of(months, column.cite(0) + " is read as a month and its year."));
    }

    /** The month changes from row to row and the year seldom, where with days it is the other way round. */
    private static boolean countsMonths(TextColumn column, int monthAt) {
        if (!column.always(cell -> spelled(cell, monthAt) != null)) {
            return false;
        }
        List<String> months = column.cells()
                .map(cell -> spelled(cell, monthAt))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> years = months.stream().map(month -> month.substring(4)).collect(Collectors.toSet());
        boolean beyondDays = years.stream().anyMatch(year -> year.equals("00") || Integer.parseInt(year) > 31);
        boolean evident = beyondDays
                || TimeWord.MONTH.isIn(column.name())
                || column.text(0).chars().anyMatch(Character::isLetter);
        long sameMonth = IntStream.range(1, months.size())
                .filter(at -> months.get(at).startsWith(months.get(at - 1).substring(0, 3)))
                .count();
        return evident
                && years.size() < months.size()
                && (beyondDays || (sameMonth == 0 && 2 * years.size() < months.size()));
    }

    /** As in Nov-49, which can only be a month. */
    private static @Nullable String spelled(String cell, int monthAt) {
        Matcher parts = TWO_PARTS.matcher(cell);
        if (!parts.matches() || !parts.group(3 - monthAt).matches("\\d\\d")) {
            return null;
        }
        String written = parts.group(monthAt);
        int month = Character.isDigit(written.charAt(0)) ? Integer.parseInt(written) : MonthNames.numberOf(written);
        return month < 1 || month > 12 ? null : Month.of(month).name().substring(0, 3) + "-" + parts.group(3 - monthAt);
    }
}
