package org.nmpcgraph.forecast.unknown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

class DriverPathsTest {

    private static final int PAST = 6 * 365;
    private static final int AHEAD = 365;
    private static final int PATHS = 100;

    private final Random random = new Random(7);

    @Test
    void rainKeepsItsDryDaysItsRangeAndItsSeason() {
        double[] rain =
                series(day -> random.nextDouble() < 0.4 + 0.25 * wave(day) ? -6 * Math.log(random.nextDouble()) : 0);

        List<double[]> paths = pathsOf(unknown(rain));

        double[] all = paths.stream().flatMapToDouble(Arrays::stream).toArray();
        assertThat(Arrays.stream(all).filter(value -> value == 0).count() / (double) all.length)
                .isBetween(0.55, 0.67);
        assertThat(Arrays.stream(all).max().orElseThrow())
                .isCloseTo(Arrays.stream(rain).max().orElseThrow(), withinPercentage(10));
        assertThat(Arrays.stream(all).min().orElseThrow()).isZero();
        assertThat(meanOf(paths, 60, 120)).isCloseTo(6 * 0.64, withinPercentage(20));
        assertThat(meanOf(paths, 245, 305)).isCloseTo(6 * 0.16, withinPercentage(35));
    }

    @Test
    void aDepartureFadesAndATrendGoesOn() {
        double[] noise = slowNoise(0.9);
        double[] warmth =
                series(day -> 0.01 * day + 8 * wave(day) + noise[day] + 8 * Math.exp((day + 1 - PAST) / 10.0));

        List<double[]> paths = pathsOf(unknown(warmth));

        assertThat(meanOf(paths, 0, 1)).isCloseTo(warmth[PAST - 1], within(1.5));
        assertThat(meanOf(paths, 80, 100)).isCloseTo(0.01 * (PAST + 90) + 8, within(1.5));
    }

    @Test
    void aWanderingDriverGoesOnFromWhereItIsAndSpreadsEverWider() {
        double[] price = slowNoise(1);

        List<double[]> paths = pathsOf(unknown(price));

        assertThat(meanOf(paths, 0, 5)).isCloseTo(price[PAST - 1], within(0.5));
        assertThat(spreadAt(paths, 15)).isBetween(3.0, 5.0);
        assertThat(spreadAt(paths, 255)).isBetween(11.0, 22.0);
    }

    @Test
    void thePathsAllowForALevelThatDriftsUnseenUnderTheNoise() {
        int held = 0;
        for (int record = 0; record < 20; record++) {
            double[] level = slowNoise(1);
            double[] weather = series(day -> 0.01 * level[day] + random.nextGaussian());
            double[] means = pathsOf(unknown(weather)).stream()
                    .mapToDouble(path -> meanOf(List.of(path), 165, AHEAD))
                    .sorted()
                    .toArray();
            double real = meanOf(List.of(weather), PAST + 165, PAST + AHEAD);
            held += means[5] <= real && real <= means[PATHS - 6] ? 1 : 0;
        }

        assertThat(held).isGreaterThanOrEqualTo(15);
    }

    @Test
    void aSteadyFallGoesOn() {
        double[] steady = series(day -> 0.65 - 1.2 * day / PAST + 2 * random.nextGaussian());

        assertThat(meanOf(pathsOf(unknown(steady)), 0, AHEAD)).isCloseTo(-0.65, within(0.2));
    }

    @Test
    void growthInProportionGoesOnInProportionAndThenFades() {
        double[] noise = slowNoise(1);
        double[] income = series(day -> Math.exp(0.002 * day + 0.004 * noise[day]));

        List<double[]> paths = pathsOf(unknown(income));

        assertThat(meanOf(paths, 59, 60) / income[PAST - 1]).isCloseTo(Math.exp(0.002 * 60), withinPercentage(2));
        assertThat(meanOf(paths, 364, 365))
                .isBetween(meanOf(paths, 182, 183), income[PAST - 1] * Math.exp(0.002 * 365));
    }

    @Test
    void driversMoveTogetherAndWithOneThatIsKnown() {
        double[] sun = slowNoise(0.7);
        double[] heat = series(day -> 2 * sun[day] + 0.5 * random.nextGaussian());
        DriverRecord known = new DriverRecord(
                Arrays.copyOf(sun, PAST),
                Arrays.copyOfRange(sun, PAST, PAST + AHEAD),
                Parameter.of("driver", "Driver"));

        double[][] both = draw(unknown(sun), unknown(heat)).path(0);

        assertThat(Errors.correlation(both[0], both[1])).isGreaterThan(0.9);
        assertThat(Errors.correlation(known.future(), draw(known, unknown(heat)).path(0)[1]))
                .isGreaterThan(0.9);
    }

    @Test
    void aHoleIsLeastSureInItsMiddleAndLeadsToTheNextValue() {
        double[] price = slowNoise(1);
        double[] future = Arrays.copyOfRange(price, PAST, PAST + AHEAD);
        Arrays.fill(future, 100, 199, Double.NaN);

        List<double[]> paths =
                pathsOf(new DriverRecord(Arrays.copyOf(price, PAST), future, Parameter.of("driver", "Driver")));

        assertThat(paths).allMatch(path -> path[99] == future[99] && path[199] == future[199]);
        assertThat(spreadAt(paths, 149)).isBetween(3.5, 6.5);
        assertThat(spreadAt(paths, 198)).isLessThan(1.5);
        assertThat(meanOf(paths, 198, 199)).isCloseTo(future[199], within(1.0));
    }

    @Test
    void aSwitchKeepsToItsSettingsAndItsWeekdaysAndAConstantStays() {
        double[][] path = draw(unknown(series(day -> day % 7 < 2 ? 1 : 0)), unknown(series(day -> 3)))
                .path(5);

        assertThat(path[0]).isEqualTo(Arrays.copyOfRange(series(day -> day % 7 < 2 ? 1 : 0), PAST, PAST + AHEAD));
        assertThat(path[1]).containsOnly(3);
    }

    private double[] slowNoise(double kept) {
        double[] values = new double[PAST + AHEAD];
        Arrays.setAll(values, day -> (day == 0 ? 0 : kept * values[day - 1]) + random.nextGaussian());
        return values;
    }

    private static double wave(int day) {
        return Math.sin(2 * Math.PI * day / 365.25);
    }

    private static double[] series(IntToDoubleFunction value) {
        return IntStream.range(0, PAST + AHEAD).mapToDouble(value).toArray();
    }

    private static DriverRecord unknown(double[] values) {
        return new DriverRecord(Arrays.copyOf(values, PAST), Column.blank(AHEAD), Parameter.of("driver", "Driver"));
    }

    private static DriverPaths draw(DriverRecord... drivers) {
        TimeAxis days = TimeAxis.ofCalendar(
                "date",
                LongStream.range(0, PAST + AHEAD).map(day -> day * 86_400_000).toArray(),
                false);
        return new DriverPaths(days, List.of(drivers), PATHS);
    }

    private static List<double[]> pathsOf(DriverRecord driver) {
        DriverPaths paths = draw(driver);
        return IntStream.range(0, PATHS).mapToObj(path -> paths.path(path)[0]).toList();
    }

    private static double meanOf(List<double[]> paths, int from, int to) {
        return paths.stream()
                .flatMapToDouble(path -> Arrays.stream(path, from, to))
                .average()
                .orElseThrow();
    }

    private static double spreadAt(List<double[]> paths, int row) {
        return Scale.of(paths.stream().mapToDouble(path -> path[row]).toArray()).spread();
    }
}
