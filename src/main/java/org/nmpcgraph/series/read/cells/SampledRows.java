package org.nmpcgraph.series.read.cells;

import java.util.stream.IntStream;

/** Picks the rows from which the shape of a long file is judged. */
public final class SampledRows {
    private SampledRows() {}

    /** About {@code count} ascending indices below {@code size}: the first few in a run, the rest evenly spread. */
    public static IntStream spread(int size, int count) {
        if (size <= count) {
            return IntStream.range(0, size);
        }
        int run = count / 2;
        return IntStream.range(0, count)
                .map(index -> index < run
                        ? index
                        : run + (int) ((long) (index - run + 1) * (size - run) / (count - run)) - 1);
    }
}
