package org.nmpcgraph.samples;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Random;

/** Makes up the samples with an event and with a budget. StrictMath keeps their files the same on every machine. */
final class DecisionSimulator {
    /** What the speed limit does to the injuries. */
    static final double EFFECT_OF_LIMIT = -0.18;

    private DecisionSimulator() {}

    /** Injuries follow the traffic and the rain, under a season and a drifting level. A speed limit comes in April 2023. */
    static History speedLimit() {
        Random random = new Random(1);
        History history = new History(
                "Month",
                6,
                History.Series.driver("Traffic", 0),
                History.Series.driver("Rainy days", 0),
                History.Series.output("Injuries", 0));
        double level = 0;
        double economy = 0;
        for (int row = 0; row < 150; row++) {
            YearMonth month = YearMonth.of(2013, 1).plusMonths(row);
            double summer = -StrictMath.cos(2 * Math.PI * row / 12);
            economy = 0.7 * economy + 0.04 * random.nextGaussian();
            level += 0.004 * random.nextGaussian();
            double traffic = Math.rint(800 * StrictMath.exp(economy + 0.05 * summer));
            double rainyDays = Math.max(0, Math.rint(11 + 4 * random.nextGaussian()));
            double limit = month.isBefore(YearMonth.of(2023, 4)) ? 1 : 1 + EFFECT_OF_LIMIT;
            history.add(
                    month,
                    traffic,
                    rainyDays,
                    0.5
                            * traffic
                            * limit
                            * StrictMath.exp(0.015 * rainyDays - 0.12 * summer + level + 0.03 * random.nextGaussian()));
        }
        return history;
    }

    /** Three channels raise sales with diminishing returns. The plan gives most to the one that is nearest its limit. */
    static History channels() {
        Random random = new Random(1);
        History history = new History(
                "Week",
                13,
                History.Series.driver("TV", 0),
                History.Series.driver("Search", 0),
                History.Series.driver("Radio", 0),
                History.Series.output("Sales", 0));
        double level = 0;
        for (int week = 0; week < 169; week++) {
            boolean isPlan = week >= 156;
            double tv = isPlan ? 55 + random.nextInt(11) : 5 + random.nextInt(76);
            double search = isPlan ? 12 + random.nextInt(5) : 5 + random.nextInt(56);
            double radio = isPlan ? 22 + random.nextInt(7) : 5 + random.nextInt(41);
            level += 3 * random.nextGaussian();
            history.add(
                    LocalDate.of(2022, 1, 3).plusWeeks(week),
                    tv,
                    search,
                    radio,
                    1000
                            + 700 * tv / (tv + 25)
                            + 800 * search / (search + 45)
                            + 250 * radio / (radio + 40)
                            + 60 * StrictMath.sin(2 * Math.PI * week / 52.18)
                            + level
                            + 15 * random.nextGaussian());
        }
        return history;
    }
}
