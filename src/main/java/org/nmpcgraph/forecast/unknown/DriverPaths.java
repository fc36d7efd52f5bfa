package org.nmpcgraph.forecast.unknown;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.LinearFit;
import org.nmpcgraph.series.TimeAxis;

/**
 * Futures for a set of drivers. Each goes on from where the drivers stand, along their usual courses, and meets again
 * the surprises that they met together in stretches of the past. Where some values are known, the others move with them.
 */
public final class DriverPaths {

    /** A shorter past says too little to draw from. */
    public static final int FEWEST_ROWS = 8;

    private static final long SEED = 1;
    private static final int ROWS_A_PARTNER = 10;
    private static final int BLENDED_ROWS = 30;

    private final List<DriverRecord> drivers;
    private final List<DriverHabits> habits;
    private final int pastRows;
    private final int lags;

    /** For each row of the future and each driver, how its surprise goes with those of the known ones. */
    private final double[][][] pulls;

    /** For each driver, its departures over the last rows of the past and the future; NaN where they are unknown. */
    private final double[][] known;

    private final int[][] repeated;
    /** For each path and driver, how far off the usual course is taken to be, in the unit of a surprise. */
    private final double[][] doubts;

    /** The time covers the drivers' past, of at least {@link #FEWEST_ROWS}, and their future. */
    public DriverPaths(TimeAxis time, List<DriverRecord> drivers, int count) {
        this.drivers = List.copyOf(drivers);
        double[] times = time.on(time.clock());
        habits = drivers.parallelStream()
                .map(driver -> new DriverHabits(driver, times, time.clock()))
                .toList();
        pastRows = drivers.get(0).past().length;
        lags = habits.stream().mapToInt(own -> own.persistence.lags()).max().orElseThrow();
        known = IntStream.range(0, drivers.size())
                .mapToObj(this::knownDepartures)
                .toArray(double[][]::new);
        Map<List<Integer>, double[][]> byKnown = new HashMap<>();
        pulls = IntStream.range(lags, known[0].length)
                .mapToObj(row -> IntStream.range(0, known.length)
                        .filter(driver -> !Double.isNaN(known[driver][row]))
                        .boxed()
                        .toList())
                .map(partners -> byKnown.computeIfAbsent(partners, this::pullsOf))
                .toArray(double[][][]::new);
        double[] seasons = habits.stream()
                .flatMap(own -> own.cycles().stream())
                .mapToDouble(Cycle::length)
                .distinct()
                .toArray();
        Random random = new Random(SEED);
        doubts = new double[count][];
        // In opposite pairs, so that they widen the paths without moving their mean.
        Arrays.setAll(
                doubts,
                path -> path % 2 == 0
                        ? blendOfSurprises(random)
                        : Arrays.stream(doubts[path - 1]).map(own -> -own).toArray());
        repeated = new PastStretches(times, pastRows, lags, seasons).draw(count, random);
    }

    /** One of the paths: for each driver, its values after the origin. It is the same at every call. */
    public double[][] path(int path) {
        double[][] departures = Arrays.stream(known).map(double[]::clone).toArray(double[][]::new);
        double[] drawn = new double[known.length];
        double[] unforeseen = new double[known.length];
        for (int ahead = 0; ahead < pulls.length; ahead++) {
            int row = lags + ahead;
            for (int driver = 0; driver < known.length; driver++) {
                DriverHabits own = habits.get(driver);
                double surprise =
                        own.surprises[repeated[path][ahead]] + doubts[path][driver] * own.doubtAt(pastRows + ahead);
                drawn[driver] = own.persistence.expectedAt(departures[driver], row) + surprise;
                unforeseen[driver] = 0;
                if (!Double.isNaN(known[driver][row])) {
                    closeHole(driver, departures[driver], row, known[driver][row] - drawn[driver]);
                    unforeseen[driver] =
                            known[driver][row] - own.persistence.expectedAt(departures[driver], row) - surprise;
                }
            }
            for (int driver = 0; driver < known.length; driver++) {
                if (Double.isNaN(known[driver][row])) {
                    departures[driver][row] = drawn[driver] + Errors.dot(pulls[ahead][driver], unforeseen);
                }
            }
        }
        return IntStream.range(0, known.length)
                .mapToObj(driver -> valuesOf(driver, departures[driver], repeated[path]))
                .toArray(double[][]::new);
    }

    /** About normal, and of the sizes and correlations that the drivers' surprises have. */
    private double[] blendOfSurprises(Random random) {
        int[] rows = random.ints(BLENDED_ROWS, lags, pastRows).toArray();
        return habits.stream()
                .mapToDouble(own -> Arrays.stream(rows)
                                .mapToDouble(row -> own.surprises[row])
                                .sum()
                        / Math.sqrt(rows.length))
                .toArray();
    }

    /** Bends what was drawn just before a known row, so that it leads there. */
    private void closeHole(int driver, double[] departures, int row, double miss) {
        int first = row;
        while (first > lags && Double.isNaN(known[driver][first - 1])) {
            first--;
        }
        if (first < row) {
            double[] bridge = habits.get(driver).persistence.bridgeOver(row - first + 1);
            for (int inside = first; inside < row; inside++) {
                departures[inside] += miss * bridge[inside - first];
            }
        }
    }

    private double[] valuesOf(int driver, double[] departures, int[] repeatedRows) {
        double[] values = drivers.get(driver).future().clone();
        for (int ahead = 0; ahead < values.length; ahead++) {
            if (Double.isNaN(values[ahead])) {
                values[ahead] =
                        habits.get(driver).valueOf(departures[lags + ahead], pastRows + ahead, repeatedRows[ahead]);
            }
        }
        return values;
    }

    private double[] knownDepartures(int driver) {
        DriverRecord values = drivers.get(driver);
        return IntStream.range(pastRows - lags, pastRows + values.future().length)
                .mapToDouble(row -> habits.get(driver)
                        .departureOf(row < pastRows ? values.past()[row] : values.future()[row - pastRows], row))
                .toArray();
    }

    private double[][] pullsOf(List<Integer> partners) {
        double[][] weights = new double[known.length][known.length];
        if (partners.isEmpty() || pastRows < ROWS_A_PARTNER * (partners.size() + 1)) {
            return weights;
        }
        List<double[]> columns =
                partners.stream().map(partner -> habits.get(partner).surprises).toList();
        for (int driver = 0; driver < known.length; driver++) {
            if (!partners.contains(driver)) {
                double[] fitted =
                        LinearFit.of(columns, habits.get(driver).surprises).weights();
                for (int index = 0; index < fitted.length; index++) {
                    weights[driver][partners.get(index)] = fitted[index];
                }
            }
        }
        return weights;
    }
}
