package org.nmpcgraph.samples;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.nmpcgraph.samples.History.Series.driver;
import static org.nmpcgraph.samples.History.Series.output;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes up the soil-moisture sample: two years of weather and readings, then half a year of weather alone. */
public final class SoilSimulator {
    public static final LocalDate LAST_READING = LocalDate.of(2024, 12, 31);

    private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(2025, 6, 30);
    private static final int STEPS_A_DAY = 48;
    private static final double PROBE_NOISE = 0.45;

    /** One day: its totals of weather, and the true and the measured moisture at its end. */
    public record Day(LocalDate date, double rain, double sun, double moisture, double reading) {}

    private SoilSimulator() {}

    public static String csv() {
        return history().csv();
    }

    static History history() {
        int daysAhead = (int) DAYS.between(LAST_READING, LAST_DAY);
        History history = new History(
                "Date", daysAhead, driver("Precipitation", 1), driver("Sunshine", 1), output("Soil moisture", 2));
        days().forEach(day -> history.add(day.date(), day.rain(), day.sun(), day.reading()));
        return history;
    }

    public static List<Day> days() {
        Random random = new Random(1);
        List<Day> days = new ArrayList<>();
        double moisture = 30;
        boolean wet = false;
        for (LocalDate date = FIRST_DAY; !date.isAfter(LAST_DAY); date = date.plusDays(1)) {
            double summer = -StrictMath.cos(2 * Math.PI * (date.getDayOfYear() + 10) / 365.25);
            wet = random.nextDouble() < (wet ? 0.55 : 0.2) - 0.05 * summer;
            double rain = wet ? tenths(-7 * StrictMath.log(1 - random.nextDouble())) : 0;
            double clearness = (wet ? 0.35 : 0.7) + 0.3 * random.nextDouble();
            double sun = tenths((17 + 11 * summer) * clearness);
            for (int step = 0; step < STEPS_A_DAY; step++) {
                moisture += (infiltration(rain) - evaporation(sun, moisture)) / STEPS_A_DAY;
            }
            days.add(new Day(date, rain, sun, moisture, moisture + PROBE_NOISE * random.nextGaussian()));
        }
        return days;
    }

    /** Levels off, because heavy rain runs away. */
    private static double infiltration(double rain) {
        return 6 * (1 - StrictMath.exp(-rain / 20));
    }

    /** Dry soil holds on to its water, however bright the day. */
    private static double evaporation(double sun, double moisture) {
        double wetness = moisture / 30;
        return (0.25 + 0.04 * sun) * wetness * Math.sqrt(wetness);
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
