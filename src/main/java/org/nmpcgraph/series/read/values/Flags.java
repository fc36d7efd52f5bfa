package org.nmpcgraph.series.read.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.spelling.FlaggedNumber;
import org.nmpcgraph.series.spelling.WrittenNumber;

/** Tells the flags after a column's numbers from units, magnitudes and names, which must not be dropped. */
final class Flags {
    /** Estimated, provisional, revised, forecast, break, approved: flags even if most numbers carry them. */
    private static final Pattern USUAL = Pattern.compile("[beprfEPR]|[bep][a-z]");

    private Flags() {}

    static boolean isUsual(String word) {
        return USUAL.matcher(word).matches();
    }

    /**
     * The cells among {@code rows} that are flagged numbers.
     *
     * @param values those read so far, NaN in the other rows
     * @param unit the word or sign that these carry
     */
    static Map<Integer, FlaggedNumber> among(TextColumn column, BitSet rows, double[] values, String unit) {
        DoubleSummaryStatistics plain = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(Math::abs)
                .summaryStatistics();
        if (plain.getCount() == 0 && !column.mostly(cell -> CellKind.of(cell) == CellKind.NUMBER)) {
            return Map.of();
        }
        Map<Integer, FlaggedNumber> flagged = new TreeMap<>();
        rows.stream().forEach(row -> {
            FlaggedNumber number = FlaggedNumber.parse(column.text(row));
            if (number != null && !isOtherUnit(number, unit)) {
                flagged.put(row, number);
            }
        });
        boolean thousands =
                flagged.values().stream().anyMatch(number -> number.flag().equalsIgnoreCase("k"));
        boolean few =
                flagged.values().stream().filter(FlaggedNumber::mayBeMagnitude).count() < plain.getCount();
        flagged.values()
                .removeIf(number -> number.mayBeMagnitude() && (thousands || !few || !isOfTheSize(number, plain)));
        return flagged;
    }

    private static boolean isOtherUnit(FlaggedNumber number, String unit) {
        WrittenNumber bare = WrittenNumber.parse(number.bare());
        if (bare == null || bare.unit().equals(unit)) {
            return false;
        }
        return !bare.unit().isEmpty() || (WrittenNumber.isWord(number.flag()) && !isUsual(number.flag()));
    }

    /** Had 1.2M meant millions, the plain numbers beside it would be far larger than 1.2. */
    private static boolean isOfTheSize(FlaggedNumber number, DoubleSummaryStatistics plain) {
        WrittenNumber bare = WrittenNumber.parse(number.bare());
        return bare == null || bare.value() == 0 || plain.getMax() < 100 * Math.max(1, Math.abs(bare.value()));
    }
}
