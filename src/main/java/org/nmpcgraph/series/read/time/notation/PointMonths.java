package org.nmpcgraph.series.read.time.notation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.WrittenNumber;

/**
 * Months or quarters after a point. As a number, October 2019.10 loses its zero and looks like 2019.1, which elsewhere
 * is January, the first quarter or a tenth of the year.
 */
final class PointMonths implements TimeNotation {
    private static final Pattern POINTED = Pattern.compile("(?:1[5-9]|2[01])\\d\\d[.,]\\d\\d?");
    private static final int FRACTION = 5;

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (!column.always(POINTED.asMatchPredicate()) || WeekNumbers.areAnnounced(column, options)) {
            return Optional.empty();
        }
        List<String> cells = column.cells()
                .filter(cell -> WrittenNumber.parse(cell) != null)
                .distinct()
                .toList();
        if (!cells.stream().allMatch(cell -> POINTED.matcher(cell).matches() && part(cell) >= 1 && part(cell) <= 12)) {
            return Optional.empty();
        }
        if (cells.stream().anyMatch(cell -> cell.length() == FRACTION + 2)) {
            return months(column, cells.stream().anyMatch(cell -> cell.charAt(FRACTION) == '0'));
        }
        Set<Integer> parts = cells.stream().map(PointMonths::part).collect(Collectors.toSet());
        boolean severalYears = !inOneYear(cells);
        boolean quarters = parts.contains(4) && parts.contains(1) && Collections.max(parts) == 4;
        if (!severalYears || !(quarters || parts.equals(Set.of(1, 2)))) {
            return Optional.empty();
        }
        String letter = quarters ? "Q" : "H";
        return Rewriting.of(
                column.rewritten(
                        cell -> POINTED.matcher(cell).matches() ? cell.substring(0, 4) + letter + part(cell) : null),
                column.cite(0) + " is read as a year and its " + (quarters ? "quarter." : "half."));
    }

    private static Optional<Rewriting> months(TextColumn column, boolean padded) {
        TextColumn months = column.withTexts(row -> {
            String cell = column.text(row);
            if (!POINTED.matcher(cell).matches()) {
                return cell;
            }
            boolean october = cell.substring(FRACTION).equals("1") && (padded || liesInAutumn(column, row));
            return cell.substring(0, 4) + "-" + (october ? 10 : part(cell));
        });
        return Rewriting.of(months, column.cite(0) + " is read as a year and its month.");
    }

    /** With no leading zeros, only a neighbour tells October from January. */
    private static boolean liesInAutumn(TextColumn column, int row) {
        String year = column.text(row).substring(0, FRACTION);
        return IntStream.of(row - 1, row + 1)
                .filter(other -> other >= 0 && other < column.size())
                .mapToObj(column::text)
                .anyMatch(cell -> cell.equals(year + 9) || cell.equals(year + 11));
    }

    private static boolean inOneYear(List<String> cells) {
        return cells.stream().map(cell -> cell.substring(0, 4)).distinct().count() == 1;
    }

    private static int part(String cell) {
        return Integer.parseInt(cell.substring(FRACTION));
    }
}
