package org.nmpcgraph.series.read.time.notation;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.Names;

/** Times of day as bare digits with no date beside them: 2330, 0, 30, 100. */
final class PackedClocks implements TimeNotation {
    private static final Pattern HHMM = Pattern.compile("(?:(?:[01]?\\d|2[0-4])?[0-5])?\\d");
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int FEWEST_ROWS = 5;
    private static final int JUDGED_ROWS = 200;

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        boolean announced = Names.words(column.name()).contains("hhmm");
        if (!column.always(HHMM.asMatchPredicate())
                || !(announced || (TimeWord.TIME.is(column.name()) && isEvenOnlyAsClock(column)))) {
            return Optional.empty();
        }
        return Rewriting.of(
                column.rewritten(cell ->
                        HHMM.matcher(cell).matches() ? ("000" + cell).replaceFirst(".*(..)(..)", "$1:$2") : null),
                Names.quoted(column.name()) + " is read as a time of day, hhmm.");
    }

    private static boolean isEvenOnlyAsClock(TextColumn column) {
        int[] numbers = column.cells()
                .limit(JUDGED_ROWS)
                .filter(HHMM.asMatchPredicate())
                .mapToInt(Integer::parseInt)
                .toArray();
        int[] minutes = Arrays.stream(numbers)
                .map(number -> number / 100 * 60 + number % 100)
                .toArray();
        return numbers.length >= FEWEST_ROWS
                && IntStream.range(1, numbers.length)
                                .map(row -> numbers[row] - numbers[row - 1])
                                .distinct()
                                .count()
                        > 1
                && IntStream.range(1, numbers.length)
                                .map(row -> Math.floorMod(minutes[row] - minutes[row - 1], MINUTES_A_DAY))
                                .distinct()
                                .count()
                        == 1;
    }
}
