package org.nmpcgraph.samples;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.nmpcgraph.samples.History.Series;

/** Simulates the samples that hold several records. Each has drift and slow noise that its graph does not know of. */
final class RecordSimulator {
    private RecordSimulator() {}

    /** Six stores of different sizes. One opened late, and all react to price in their own way. */
    static Map<String, History> stores() {
        Random random = new Random(5);
        Map<String, History> stores = new LinkedHashMap<>();
        for (String name : List.of("Harbour", "Old town", "Station", "Hillside", "Campus", "Riverside")) {
            History history = new History(
                    "Week", 8, Series.driver("Price", 2), Series.driver("Display", 0), Series.output("Sales", 0));
            double size = 400 * Math.exp(0.5 * random.nextGaussian());
            double elasticity = 1.8 * Math.exp(0.2 * random.nextGaussian());
            double drift = 0;
            double slow = 0;
            for (int week = name.equals("Riverside") ? 96 : 0; week < 112; week++) {
                LocalDate monday = LocalDate.of(2022, 1, 3).plusWeeks(week);
                double price =
                        Math.rint(10 * (random.nextDouble() < 0.3 ? random.nextDouble(2.0, 2.7) : 3)) / 10 - 0.01;
                int display = random.nextDouble() < 0.25 ? 1 : 0;
                drift += 0.008 * random.nextGaussian();
                slow = 0.6 * slow + 0.04 * random.nextGaussian();
                double season = -0.15 * Math.cos(2 * Math.PI * monday.getDayOfYear() / 365);
                history.add(
                        monday,
                        price,
                        display,
                        size
                                * Math.pow(price / 3, -elasticity)
                                * Math.exp(0.25 * display + season + drift + slow + 0.04 * random.nextGaussian()));
            }
            stores.put(name, history);
        }
        return stores;
    }

    /** Ten heats of one kiln, sampled at uneven times. Of the last, only the first readings are known. */
    static Map<String, History> kilnRuns() {
        Random random = new Random(2);
        Map<String, History> runs = new LinkedHashMap<>();
        for (int run = 1; run <= 10; run++) {
            History history = new History(
                    "Minute", run == 10 ? 13 : 0, Series.driver("Power", 1), Series.output("Temperature", 0));
            double power = random.nextDouble(3, 9);
            double load = Math.exp(0.1 * random.nextGaussian());
            double temperature = random.nextDouble(20, 120);
            double draught = 0;
            int minute = 0;
            for (int reading = 0; reading < 16; reading++) {
                double set = reading < 11 ? power : 1;
                history.add(minute, set, temperature + 4 * random.nextGaussian());
                for (int end = minute + random.nextInt(10, 21); minute < end; minute++) {
                    draught = 0.97 * draught + 0.02 * random.nextGaussian();
                    double loss =
                            (0.006 * (temperature - 20) + 2.5e-12 * Math.pow(temperature + 273, 4)) * (1 + draught);
                    temperature += 1.5 * (set - loss) / load;
                }
            }
            runs.put("Run " + run, history);
        }
        return runs;
    }

    /** A long table, with the records' names in its second column. */
    static String csvOf(String column, Map<String, History> records) {
        StringBuilder csv = new StringBuilder();
        records.forEach((name, history) -> {
            List<String> lines = history.csv().lines().toList();
            csv.append(csv.isEmpty() ? lines.get(0).replaceFirst(",", "," + column + ",") + "\n" : "");
            lines.stream()
                    .skip(1)
                    .forEach(line ->
                            csv.append(line.replaceFirst(",", "," + name + ",")).append('\n'));
        });
        return csv.toString();
    }
}
