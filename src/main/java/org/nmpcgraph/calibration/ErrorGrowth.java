package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Isotonic;
import org.nmpcgraph.model.Errors;

/**
 * One output's forecast errors as a curve that never falls with the horizon, in standard scores and usual steps.
 *
 * <p>Long horizons are seen only late in a stretch, so one hard section there would pass for growth. A squared error is
 * therefore taken as its section's hardness times its horizon's variance, and the two are estimated in turn.
 *
 * @param power beyond the last horizon the error grows with this power of the horizon
 */
record ErrorGrowth(double[] horizons, double[] errors, double power) {
    /** A random walk's error grows with the square root of the horizon, and a misjudged trend's somewhat faster. */
    private static final double FASTEST_GROWTH = 0.6;

    /** The longest horizons have few errors each, so they are pooled until they hold this share of all. */
    private static final double LAST_SHARE = 0.25;

    private static final int TURNS = 8;

    /** Keeps the ratios defined for a perfect forecast. */
    private static final double LEAST_SQUARE = 1e-18;

    /** The misses of one section in one pool of horizons. */
    private record Cell(int pool, int section, int count, int rows, double squares) {}

    static ErrorGrowth of(List<Miss> misses) {
        if (misses.isEmpty()) {
            return new ErrorGrowth(new double[] {1}, new double[] {1}, 0);
        }
        List<List<Miss>> pools = pooledByDoubling(misses);
        double[] horizons = pools.stream()
                .mapToDouble(pool ->
                        pool.stream().mapToDouble(Miss::horizon).average().orElseThrow())
                .toArray();
        double[] errors = Arrays.stream(variances(pools)).map(Math::sqrt).toArray();
        int last = errors.length - 1;
        int earlier = Math.max(0, last - 2);
        double power = Math.log(errors[last] / errors[earlier]) / Math.log(horizons[last] / horizons[earlier]);
        return new ErrorGrowth(horizons, errors, power > 0 ? Math.min(power, FASTEST_GROWTH) : 0);
    }

    /** With each doubling's gross errors cut down. */
    private static List<List<Miss>> pooledByDoubling(List<Miss> misses) {
        List<List<Miss>> pools = new ArrayList<>();
        misses.stream()
                .collect(Collectors.groupingBy(
                        miss -> Math.getExponent(miss.horizon() * 1.01), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(pool -> pools.add(trimmed(pool)));
        while (pools.get(pools.size() - 1).size() < LAST_SHARE * misses.size()) {
            List<Miss> last = pools.remove(pools.size() - 1);
            pools.get(pools.size() - 1).addAll(last);
        }
        return pools;
    }

    private static List<Miss> trimmed(List<Miss> pool) {
        double[] errors = Errors.trimmed(pool.stream().mapToDouble(Miss::error).toArray());
        return IntStream.range(0, errors.length)
                .mapToObj(index -> pool.get(index).withError(errors[index]))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static double[] variances(List<List<Miss>> pools) {
        List<Cell> cells = cellsOf(pools);
        double[] counts = pools.stream().mapToDouble(List::size).toArray();
        double[] variances = risingVariances(cells, counts, Map.of());
        for (int turn = 0; turn < TURNS; turn++) {
            variances = risingVariances(cells, counts, hardness(cells, variances));
        }
        return variances;
    }

    private static List<Cell> cellsOf(List<List<Miss>> pools) {
        List<Cell> cells = new ArrayList<>();
        for (int pool = 0; pool < pools.size(); pool++) {
            for (List<Miss> misses : pools.get(pool).stream()
                    .collect(Collectors.groupingBy(Miss::section))
                    .values()) {
                cells.add(new Cell(
                        pool,
                        misses.get(0).section(),
                        misses.size(),
                        (int) misses.stream().filter(Miss::first).count(),
                        misses.stream()
                                .mapToDouble(miss -> miss.error() * miss.error() + LEAST_SQUARE)
                                .sum()));
            }
        }
        return cells;
    }

    private static double[] risingVariances(List<Cell> cells, double[] counts, Map<Integer, Double> hardness) {
        double[] squares = new double[counts.length];
        double[] expected = new double[counts.length];
        for (Cell cell : cells) {
            squares[cell.pool()] += cell.squares();
            expected[cell.pool()] += cell.count() * hardness.getOrDefault(cell.section(), 1.0);
        }
        Arrays.setAll(squares, pool -> squares[pool] / expected[pool]);
        return Isotonic.rising(squares, counts);
    }

    /** By section, and 1 on average over the rows. */
    private static Map<Integer, Double> hardness(List<Cell> cells, double[] variances) {
        Map<Integer, Double> hardness = new HashMap<>();
        cells.stream()
                .collect(Collectors.groupingBy(Cell::section))
                .forEach((section, own) -> hardness.put(
                        section,
                        own.stream().mapToDouble(Cell::squares).sum()
                                / own.stream()
                                        .mapToDouble(cell -> cell.count() * variances[cell.pool()])
                                        .sum()));
        double mean = cells.stream()
                        .mapToDouble(cell -> cell.rows() * hardness.getOrDefault(cell.section(), 1.0))
                        .sum()
                / cells.stream().mapToInt(Cell::rows).sum();
        hardness.replaceAll((section, own) -> own / mean);
        return hardness;
    }
}
