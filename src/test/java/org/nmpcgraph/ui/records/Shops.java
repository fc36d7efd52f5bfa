package org.nmpcgraph.ui.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;

/** Three shops in one long table, with a price, a switch and a kind of campaign. The last weeks' sales are blank. */
final class Shops {
    static final List<String> NAMES = List.of("Harbour", "Hill", "Station");
    static final int WEEKS_AHEAD = 4;

    static final Graph GRAPH = new Sketch()
            .driver("Price")
            .driver("Display")
            .driver("Campaign")
            .follows("deter", "Price")
            .follows("show", "Display")
            .follows("lure", "Campaign")
            .summator("sum", "-deter", "show", "lure")
            .measured("Sales", "sum")
            .graph();

    private static final List<String> CAMPAIGNS = List.of("quiet", "flyer", "radio");
    private static final int WEEKS = 44;

    private Shops() {}

    static Path write(Path file) throws IOException {
        Random random = new Random(5);
        StringBuilder csv = new StringBuilder("Week,Shop,Price,Display,Campaign,Sales\n");
        for (int week = 0; week < WEEKS; week++) {
            for (int shop = 0; shop < NAMES.size(); shop++) {
                double price = 4 + random.nextInt(200) / 100.0;
                int display = random.nextInt(2);
                int campaign = random.nextInt(CAMPAIGNS.size());
                long sales = Math.round(
                        300 + 60 * shop - 30 * price + 25 * display + 20 * campaign + 4 * random.nextGaussian());
                csv.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.2f,%d,%s,%s\n",
                        LocalDate.of(2023, 1, 2).plusWeeks(week),
                        NAMES.get(shop),
                        price,
                        display,
                        CAMPAIGNS.get(campaign),
                        week < WEEKS - WEEKS_AHEAD ? sales : ""));
            }
        }
        return Files.writeString(file, csv);
    }
}
