package org.nmpcgraph.samples;

import static org.nmpcgraph.samples.History.Series.driver;
import static org.nmpcgraph.samples.History.Series.output;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Random;

/** Makes up the three business samples. StrictMath keeps their files the same on every machine. */
final class BusinessSimulator {
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2022, 1, 3);
    private static final int STEPS_A_ROW = 50;

    private BusinessSimulator() {}

    /** Campaigns build an awareness that fades in about six weeks, and sales are awareness times a price effect. */
    static History advertising() {
        Random random = new Random(1);
        History history = new History("Week", 26, driver("Advertising", 0), driver("Price", 2), output("Sales", 0));
        double awareness = 0.3;
        double spending = 0;
        for (int week = 0; week < 182; week++) {
            if (week % 4 == 0) {
                spending = random.nextDouble() < 0.5 ? 10 + random.nextInt(51) : 0;
            }
            double price = random.nextDouble() < 0.25 ? 3.5 + 0.25 * random.nextInt(4) : 4.5 + 0.25 * random.nextInt(3);
            for (int step = 0; step < STEPS_A_ROW; step++) {
                awareness += (0.16 * spending / (spending + 25) - awareness / 6) / STEPS_A_ROW;
            }
            double sales = (400 + 1500 * awareness) * 4.5 / price;
            history.add(FIRST_MONDAY.plusWeeks(week), spending, price, sales + 18 * random.nextGaussian());
        }
        return history;
    }

    /** Each day the fare settles where the rides that people want at that fare bring about that very fare. */
    static History taxiFares() {
        Random random = new Random(1);
        History history = new History(
                "Date", 28, driver("Visitors", 0), driver("Taxis", 0), output("Rides", 0), output("Fare", 2));
        double mood = 0;
        for (int day = 0; day < 168; day++) {
            mood = 0.8 * mood + random.nextGaussian();
            boolean weekend = day % 7 >= 5;
            double visitors = Math.round(3000 + 300 * mood + (weekend ? 900 : 0));
            double taxis = 90 + random.nextInt(61);
            double rides = 0;
            double fare = 0;
            for (int round = 0; round < STEPS_A_ROW; round++) {
                rides = 500 + 60 * Math.sqrt(visitors) - 90 * fare;
                fare = 2 + rides * rides / 1e6 + 900 / taxis;
            }
            history.add(
                    FIRST_MONDAY.plusDays(day),
                    visitors,
                    taxis,
                    rides + 20 * random.nextGaussian(),
                    fare + 0.15 * random.nextGaussian());
        }
        return history;
    }

    /** Shops order what they sell, and more to build up stock while sales rise. They cut back less readily. */
    static History bullwhip() {
        Random random = new Random(1);
        History history = new History("Month", 18, driver("Shop sales", 0), output("Factory orders", 0));
        double sales = 1000;
        double momentum = 0;
        for (int month = 0; month < 138; month++) {
            momentum = 0.75 * momentum + 0.15 * (1000 - sales) + 14 * random.nextGaussian();
            double change = Math.round(momentum);
            sales += change;
            double restocking = 600 * StrictMath.expm1(change / 150);
            history.add(
                    YearMonth.of(2015, 1).plusMonths(month), sales, sales + restocking + 12 * random.nextGaussian());
        }
        return history;
    }
}
