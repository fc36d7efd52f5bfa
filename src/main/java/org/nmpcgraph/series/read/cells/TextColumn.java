package org.nmpcgraph.series.read.cells;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenNumber;

/**
 * One column of a file's table, still as text.
 *
 * @param named whether the name is the file's own, and not made up
 * @param places where in the file each row's cell is
 */
public record TextColumn(
        String name, boolean named, String unit, int size, IntFunction<String> texts, IntFunction<String> places) {
    private static final int SAMPLED_ROWS = 60;

    /** Two columns of a file are different however alike they are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    public String text(int row) {
        return texts.apply(row);
    }

    public String place(int row) {
        return places.apply(row);
    }

    /** The cell and its place, for a message. */
    public String cite(int row) {
        return Names.quoted(text(row)) + " at " + place(row);
    }

    public TextColumn withTexts(IntFunction<String> newTexts) {
        return new TextColumn(name, named, unit, size, newTexts, places);
    }

    public TextColumn withName(String newName) {
        return new TextColumn(newName, named, unit, size, texts, places);
    }

    /** The column with each cell changed, but for those where the change gives null. */
    public TextColumn rewritten(Function<String, @Nullable String> change) {
        return withTexts(row -> {
            String text = text(row);
            String changed = change.apply(text);
            return changed == null ? text : changed;
        });
    }

    /** The column of only these rows, in this order. */
    public TextColumn select(int[] rows) {
        return new TextColumn(name, named, unit, rows.length, row -> text(rows[row]), row -> place(rows[row]));
    }

    /** Printed tables give a year or a date only on its first row. */
    public TextColumn carriedDown() {
        int[] givenAt = new int[size];
        for (int row = 1; row < size; row++) {
            givenAt[row] = text(row).isEmpty() ? givenAt[row - 1] : row;
        }
        return select(givenAt);
    }

    /** Every cell, in order. */
    public Stream<String> cells() {
        return IntStream.range(0, size).mapToObj(texts);
    }

    /** Some cells from all over the column, in order and without the missing ones. */
    public List<String> sample() {
        return SampledRows.spread(size, SAMPLED_ROWS)
                .mapToObj(texts)
                .filter(text -> !text.isEmpty() && !MissingMarkers.contains(text))
                .toList();
    }

    /** Whether the cells pass the test, a few bad ones apart. */
    public boolean mostly(Predicate<String> test) {
        List<String> sample = sample();
        long passed = sample.stream().filter(test).count();
        return passed > 0 && 2 * passed >= sample.size();
    }

    /** Whether every sampled cell passes the test. */
    public boolean always(Predicate<String> test) {
        List<String> sample = sample();
        return !sample.isEmpty() && sample.stream().allMatch(test);
    }

    /** Whether a cell recurs, among as many rows as there can be series. */
    public boolean hasRepeats() {
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, Math.min(size, ReadingLimits.COLUMNS + 1))
                .mapToObj(texts)
                .anyMatch(text -> !seen.add(text));
    }

    /** Whether the sampled numbers only rise, or only fall. */
    public boolean runsOneWay() {
        double[] values = sampledNumbers();
        return IntStream.range(1, values.length)
                        .mapToDouble(at -> Math.signum(values[at] - values[at - 1]))
                        .filter(direction -> direction != 0)
                        .distinct()
                        .count()
                == 1;
    }

    public double[] sampledNumbers() {
        return sample().stream()
                .map(WrittenNumber::parse)
                .filter(Objects::nonNull)
                .mapToDouble(WrittenNumber::value)
                .toArray();
    }

    /** Whether it counts the rows from 0 or 1. */
    public boolean isCounter() {
        int first = text(0).equals("0") ? 0 : 1;
        return size > 1 && IntStream.range(0, size).allMatch(row -> text(row).equals(Integer.toString(first + row)));
    }
}
