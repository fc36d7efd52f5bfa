package org.nmpcgraph.series.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.spelling.Names;

/** Finds the label columns that say to which series a row belongs. */
final class SeriesKeys {
    private static final Set<String> UNIT_HEADERS = Set.of("unit", "units", "einheit", "uom", "unitofmeasure");

    private SeriesKeys() {}

    static boolean holdsUnits(TextColumn column) {
        return UNIT_HEADERS.contains(Names.key(column.name()));
    }

    /**
     * The fewest labels that tell apart the rows within each group, taken greedily. Of equally good labels the
     * leftmost wins, since tables give names before codes.
     */
    static List<TextColumn> tellingApart(int[] groups, List<TextColumn> labels) {
        List<TextColumn> chosen = new ArrayList<>();
        int[] current = groups;
        while (count(current) < current.length) {
            TextColumn best = null;
            int[] bestSplit = current;
            for (TextColumn label : labels) {
                int[] split = split(current, label);
                if (count(split) > count(bestSplit)) {
                    best = label;
                    bestSplit = split;
                }
            }
            if (best == null) {
                break;
            }
            chosen.add(best);
            current = bestSplit;
        }
        return labels.stream().filter(chosen::contains).toList();
    }

    /** Numbers each combination of these labels from 0. */
    static int[] seriesOf(List<TextColumn> labels, int rowCount) {
        int[] series = new int[rowCount];
        for (TextColumn label : labels) {
            series = split(series, label);
        }
        return series;
    }

    /** Numbers each combination of a group and a label from 0, in the order of first appearance. */
    static int[] split(int[] groups, TextColumn label) {
        record Combination(int group, String label) {}
        Map<Combination, Integer> numbers = new HashMap<>();
        int[] split = new int[groups.length];
        for (int row = 0; row < groups.length; row++) {
            split[row] =
                    numbers.computeIfAbsent(new Combination(groups[row], label.text(row)), added -> numbers.size());
        }
        return split;
    }

    /** For each group, its rows in their order. */
    static int[][] rowsOfEach(int[] groups) {
        int[] counts = new int[count(groups)];
        Arrays.stream(groups).forEach(one -> counts[one]++);
        int[][] rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = groups.length - 1; row >= 0; row--) {
            rows[groups[row]][--counts[groups[row]]] = row;
        }
        return rows;
    }

    /** How many groups there are, given that they are numbered from 0. */
    static int count(int[] groups) {
        return Arrays.stream(groups).max().orElse(-1) + 1;
    }
}
