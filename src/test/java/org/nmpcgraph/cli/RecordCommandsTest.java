package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.api.Nmpc;
import org.nmpcgraph.api.NmpcForecast;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Records;

/** Five stores in one long table, from the file to the forecast. */
class RecordCommandsTest {
    private static final int WEEKS = 40;
    private static final Map<String, Double> SIZES =
            new TreeMap<>(Map.of("A", 100.0, "B", 300.0, "C", 50.0, "D", 150.0, "=E", 200.0));

    @TempDir
    static Path folder;

    private static Path graph;
    private static Path history;
    private static Path model;
    private static CliRun calibration;

    @BeforeAll
    static void calibrate() throws IOException {
        graph = folder.resolve("stores.nmpc.json");
        model = folder.resolve("stores.model.json");
        GraphFile.write(
                graph,
                new Sketch()
                        .driver("price")
                        .follows("saving", "price")
                        .falling()
                        .measured("sales", "saving")
                        .graph());
        history = write(
                "history.csv",
                Stream.concat(
                        SIZES.keySet().stream().flatMap(store -> rows(store, SIZES.get(store), 0, WEEKS, WEEKS)),
                        Stream.concat(rows("Lonely", 80, 0, 1, 1), rows("Unbuilt", 80, 0, 5, 0))));
        calibration = CliRun.of("calibrate", graph, history, "--out", model, "--with-data");
    }

    @Test
    void aLongTableThatMatchesTheGraphIsTakenAsRecordsAndUselessOnesAreNamed() {
        assertThat(calibration.out()).startsWith("The data support this graph.");
        assertThat(calibration.err())
                .contains("“Lonely” is left out. Only one row", "“Unbuilt” is left out.")
                .doesNotContain("not fit");
        assertThat(ModelFile.read(model).summary().byRecord())
                .extracting(FitSummary.OfRecord::name)
                .containsExactlyElementsOf(SIZES.keySet());
        assertThat(ModelFile.historyIn(JsonReader.read(model))
                        .orElseThrow()
                        .records()
                        .names())
                .containsAll(SIZES.keySet());
    }

    @Test
    void eachRecordGetsItsOwnLevelAndTheFewerRowsItHasTheWiderItsBand() throws IOException {
        Path future = write(
                "future.csv",
                Stream.of(
                                rows("=E", 200, 0, WEEKS + 1, WEEKS),
                                rows("New", 500, WEEKS - 2, WEEKS + 1, WEEKS),
                                rows("Planned", 200, WEEKS, WEEKS + 1, 0))
                        .flatMap(rows -> rows));
        CliRun run = CliRun.of("predict", model, future, "--record-column", "store");

        List<String[]> rows = run.out().lines().map(line -> line.split(",", -1)).toList();
        assertThat(rows).extracting(row -> row[1]).containsExactly("record", "'=E", "New", "Planned");
        assertThat(Double.parseDouble(rows.get(1)[2]))
                .isCloseTo(200 * demandAt(priceOf("=E", WEEKS)), withinPercentage(12));
        assertThat(Double.parseDouble(rows.get(2)[2]))
                .isCloseTo(500 * demandAt(priceOf("New", WEEKS)), withinPercentage(15));
        assertThat(rows.stream()
                        .skip(1)
                        .map(row ->
                                (Double.parseDouble(row[4]) - Double.parseDouble(row[3])) / Double.parseDouble(row[2]))
                        .toList())
                .isSorted();
        assertThat(run.err()).contains("“Planned”: Nothing is measured in this record");
    }

    @Test
    void aScenarioCanActOnOneRecordAndTheTotalsBandIsNarrowerThanTheSumOfBands() throws IOException {
        Path future = write(
                "both.csv", Stream.concat(rows("A", 100, 0, WEEKS + 1, WEEKS), rows("B", 300, 0, WEEKS + 1, WEEKS)));
        List<String> usual = CliRun.of("predict", model, future).out().lines().toList();
        List<String> changed = CliRun.of("predict", model, future, "--scale", "price=0.8", "--only-in", "b")
                .out()
                .lines()
                .toList();
        NmpcForecast total = Nmpc.readModel(model).predict(Nmpc.readData(future));

        assertThat(changed.get(1)).isEqualTo(usual.get(1));
        assertThat(changed.get(2)).isNotEqualTo(usual.get(2));
        assertThat(total.values("sales")[0])
                .isCloseTo(
                        total.records().stream()
                                .mapToDouble(name -> total.ofRecord(name).values("sales")[0])
                                .sum(),
                        within(1e-9));
        assertThat(total.high("sales")[0])
                .isStrictlyBetween(
                        total.values("sales")[0],
                        total.records().stream()
                                .mapToDouble(name -> total.ofRecord(name).high("sales")[0])
                                .sum());
    }

    @Test
    void aRecordThatGoesItsOwnWayIsNamed() throws IOException {
        Random random = new Random(1);
        Stream<String> odd = IntStream.range(0, WEEKS)
                .mapToObj(week -> mondayOf(week) + ",Odd,3," + 100 * Math.exp(0.5 * random.nextGaussian()));
        Path file = write(
                "odd.csv",
                Stream.concat(
                        SIZES.keySet().stream().flatMap(store -> rows(store, SIZES.get(store), 0, WEEKS, WEEKS)), odd));

        assertThat(CliRun.of("calibrate", graph, file, "--out", folder.resolve("odd.json"))
                        .err())
                .contains("“Odd” does not fit");
    }

    @Test
    void aDraftAsksAndThenUsesAllRecords() {
        Path draft = folder.resolve("draft.nmpc.json");

        assertThat(CliRun.of("draft", history, "--predict", "sales", "--out", draft)
                        .err())
                .contains("--record-column store");
        assertThat(CliRun.of("draft", history, "--predict", "sales", "--out", draft, "--record-column", "store")
                        .out())
                .contains("price");
    }

    @Test
    void theBacktestForecastsEveryRecord() {
        assertThat(CliRun.of("backtest", graph, history, "--calibrations", "2").out())
                .contains("from 10 origins", "The graph forecasts “sales” with");
    }

    @Test
    void aFileForAllRecordsJoinsEachAndAMissingRecordColumnIsRefused() throws IOException {
        Path weather =
                Files.write(folder.resolve("weather.csv"), List.of("week,sun", mondayOf(0) + ",7", mondayOf(1) + ",9"));
        Path sales = write("short.csv", Stream.of(mondayOf(0) + ",101,3,10", mondayOf(1) + ",102,2,20"));

        assertThat(CliRun.of("data", sales, weather, "--record-column", "store")
                        .out()
                        .lines())
                .containsExactly(
                        "time,record,price,sales,sun",
                        "2023-01-02,101,3,10,7",
                        "2023-01-09,101,,,9",
                        "2023-01-02,102,,,7",
                        "2023-01-09,102,2,20,9");
        assertThat(CliRun.of("data", weather, "--record-column", "store").err())
                .contains("weather.csv", "no column “store”");
    }

    @Test
    void storesOnDifferentDatesAreNeverOneSeries() throws IOException {
        Path file = write("staggered.csv", Stream.concat(rows("A", 100, 0, 6, 6), rows("B", 300, 6, 12, 12)));

        assertThat(CliRun.of("data", file).out()).startsWith("time,A price,A sales,B price,B sales");
    }

    @Test
    void moreRecordsThanTheLimitAreRefused() throws IOException {
        Path file = write(
                "many.csv",
                IntStream.rangeClosed(0, Records.MOST).mapToObj(store -> mondayOf(0) + ",s" + store + ",1,2"));

        assertThat(CliRun.of("data", file, "--record-column", "store").err())
                .contains("more than the limit of 5,000 records");
    }

    /** From one week up to another, with sales before the last number. */
    private static Stream<String> rows(String store, double size, int from, int to, int measuredBefore) {
        Random random = new Random(store.hashCode());
        return IntStream.range(from, to)
                .mapToObj(week -> mondayOf(week) + "," + store + "," + priceOf(store, week) + ","
                        + (week < measuredBefore
                                ? size * demandAt(priceOf(store, week)) * Math.exp(0.05 * random.nextGaussian())
                                : ""));
    }

    private static double priceOf(String store, int week) {
        return 2 + new SplittableRandom(1000L * store.hashCode() + week).nextInt(9) / 4.0;
    }

    private static double demandAt(double price) {
        return Math.pow(price / 3, -1.5);
    }

    private static LocalDate mondayOf(int week) {
        return LocalDate.of(2023, 1, 2).plusWeeks(week);
    }

    private static Path write(String name, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of("week,store,price,sales"), rows).toList());
    }
}
