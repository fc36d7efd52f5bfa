package org.nmpcgraph.series.read.cells;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.spelling.MissingMarkers;
import org.nmpcgraph.series.spelling.Names;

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

    /** Whether it counts the rows from 0 or 1. */
    public boolean isCounter() {
        int first = text(0).equals("0") ? 0 : 1;
        return size > 1 && IntStream.range(0, size).allMatch(row -> text(row).equals(Integer.toString(first + row)));
    }
}
