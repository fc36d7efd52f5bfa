package org.nmpcgraph.forecast.unknown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses which rows of the past each path repeats: stretches from the same point of the season, the same for all
 * drivers. Between them the paths use the past evenly, so that a few paths stand for many.
 */
final class PastStretches {

    /** A stretch may begin this share of a season early or late: two weeks of a year. */
    private static final double LEEWAY = 0.04;

    private final double[] times;
    private final int pastRows;
    private final int firstRow;
    private final double[] seasons;
    private final int length;

    /** No row before {@code firstRow} is repeated. The seasons are lengths of time. */
    PastStretches(double[] times, int pastRows, int firstRow, double[] seasons) {
        this.times = times;
        this.pastRows = pastRows;
        this.firstRow = firstRow;
        this.seasons = seasons;
        // Long enough to hold a drought, and short enough for the past to have many.
        length = Math.max(1, (int) (Math.pow(pastRows - firstRow, 2.0 / 3) / 2));
    }

    /** For each path, the row of the past behind each row of the future. */
    int[][] draw(int paths, Random random) {
        int[][] repeated = new int[paths][times.length - pastRows];
        List<Integer> turns = new ArrayList<>(IntStream.range(0, paths).boxed().toList());
        for (int start = pastRows; start < times.length; start += length) {
            int[] choices = choicesAt(times[start]);
            Collections.shuffle(turns, random);
            for (int path = 0; path < paths; path++) {
                int source = choices[(int) ((turns.get(path) + random.nextDouble()) / paths * choices.length)];
                for (int step = 0; step < Math.min(length, times.length - start); step++) {
                    repeated[path][start - pastRows + step] = source + step;
                }
            }
        }
        return repeated;
    }

    private int[] choicesAt(double time) {
        double[] distances = IntStream.rangeClosed(firstRow, pastRows - length)
                .mapToDouble(row -> outOfSeason(time - times[row]))
                .toArray();
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        // Where few stretches are in season, the nearest others join them.
        double limit = Math.max(LEEWAY, sorted[Math.min(DriverPaths.FEWEST_ROWS, sorted.length) - 1] + 1e-9);
        return IntStream.range(0, distances.length)
                .filter(index -> distances[index] <= limit)
                .map(index -> firstRow + index)
                .toArray();
    }

    private double outOfSeason(double lapse) {
        double furthest = 0;
        for (double season : seasons) {
            furthest = Math.max(furthest, Math.abs(lapse / season - Math.rint(lapse / season)));
        }
        return furthest;
    }
}
