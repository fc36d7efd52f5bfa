package org.nmpcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.api.Nmpc;
import org.nmpcgraph.api.NmpcBudget;
import org.nmpcgraph.api.NmpcData;
import org.nmpcgraph.api.NmpcModel;
import org.nmpcgraph.api.NmpcSplit;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Market;
import org.nmpcgraph.files.AtomicFile;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

class AnswerCommandsTest {
    private static final Market MARKET = new Market(Market.Kind.ADDING, 2, 120, 20);

    /** The first row ahead. */
    private static final String EVENT = "2024-04-22";

    @TempDir
    static Path folder;

    private static Path graph;
    private static Path model;
    private static Path plan;
    private static Path forecast;

    @BeforeAll
    static void calibrate() {
        graph = folder.resolve("market.nmpc.json");
        model = folder.resolve("market.model.json");
        forecast = folder.resolve("forecast.csv");
        GraphFile.write(graph, MARKET.graph(), GraphJson.write(MARKET.graph()));
        plan = write("plan.csv", MARKET.plan());
        assertThat(CliRun.of("calibrate", graph, plan, "--out", model).status()).isZero();
        assertThat(CliRun.of("predict", model, plan, "--out", forecast).err()).contains("in all from " + EVENT);
    }

    @Test
    void anEventsEffectIsFoundWithItsRange() {
        JsonValue sales = firstOutput(CliRun.of(
                "impact",
                graph,
                write("fall.csv", MARKET.outcome(usual -> 0.8 * usual)),
                "--from",
                "2024-04-20",
                "--json"));

        assertThat(sales.get("from").asText()).isEqualTo(EVENT);
        assertThat(estimate(sales, "relative").holds(-0.2)).isTrue();
        assertThat(estimate(sales, "relative").high()).isLessThan(-0.1);
        assertThat(estimate(sales, "total").holds(-0.2 * MARKET.total())).isTrue();
        assertThat(sales.get("sentence").asText()).startsWith("From " + EVENT).contains("% lower than expected");
        assertThat(sales.list("placebos"))
                .hasSize(3)
                .allMatch(placebo -> placebo.get("until").asText().compareTo(EVENT) < 0);
    }

    @Test
    void aDriverThatJumpsAtTheEventIsNamed() {
        CliRun run = CliRun.of(
                "impact",
                graph,
                write("jump.csv", MARKET.outcome(usual -> usual, 1, 8)),
                "--from",
                EVENT,
                "--no-placebos");

        assertThat(run.err()).contains("Search jumps at the event").doesNotContain("TV jumps");
        assertThat(run.out()).contains("did not touch the drivers");
    }

    @Test
    void anEventNeedsRowsOnBothSides() {
        assertRefused(
                CliRun.of("impact", graph, plan, "--from", "2022-02-01"), "too little history", "5 measured rows");
        assertRefused(CliRun.of("impact", graph, plan, "--from", EVENT), "Nothing is measured from " + EVENT);
    }

    @Test
    void aScenariosChangeIsTheDifferenceOfTheTotalsWithoutTheNoiseThatTheyShare() {
        JsonValue usual = firstOutput(CliRun.of("predict", model, plan, "--json"));
        JsonValue changed = firstOutput(CliRun.of("predict", model, plan, "--json", "--scale", "TV=1.3"));
        Estimate total = estimate(usual, "total");
        Estimate change = estimate(changed, "change");

        assertThat(estimate(usual, "change")).isEqualTo(Estimate.ZERO);
        assertThat(total.holds(MARKET.total())).isTrue();
        assertThat(change.value()).isCloseTo(estimate(changed, "total").value() - total.value(), within(1e-6));
        assertThat(change.holds(MARKET.total(1.3) - MARKET.total())).isTrue();
        assertThat(change.high() - change.low()).isLessThan((total.high() - total.low()) / 2);
    }

    @Test
    void aTotalTakesTheChosenRows() {
        JsonValue one = firstOutput(CliRun.of("predict", model, plan, "--json", "--sum-until", EVENT));

        assertThat(estimate(one, "total")).isEqualTo(estimate(one, "next"));
        assertRefused(
                CliRun.of("predict", model, plan, "--json", "--sum-from", "2030"), "The forecast runs from " + EVENT);
    }

    @Test
    void aBudgetGoesWhereItPaysAndPredictRepeatsTheGain() {
        JsonValue split = json(allocate("--json"));
        double[] scales = Market.CHANNELS.stream()
                .mapToDouble(id -> split.get("scales").get(id).asNumber())
                .toArray();
        JsonValue again = firstOutput(CliRun.of(
                "predict",
                model,
                plan,
                "--json",
                "--scale",
                "TV=" + scales[0],
                "--scale",
                "Search=" + scales[1],
                "--scale",
                "Radio=" + scales[2]));

        assertThat(MARKET.total(scales)).isGreaterThan(MARKET.total());
        assertThat(proposedIn(split)).isCloseTo(split.get("budget").asNumber(), within(1e-6));
        assertThat(estimate(again, "change")).isEqualTo(estimate(split, "gain"));
    }

    @Test
    void aBudgetStaysWithinTheDataUnlessMoreIsAllowed() {
        assertRefused(allocate("--budget", 50_000), "too large", "what the data have seen");
        assertThat(proposedIn(json(allocate("--budget", 50_000, "--beyond-data", "--json"))))
                .isCloseTo(50_000, within(1e-6));
        assertThat(allocate("--budget", -1).status()).isEqualTo(Cli.WRONG_USAGE);
    }

    @Test
    void aForecastThatHoldsRaisesNoAlarm() {
        JsonValue sales =
                firstOutput(CliRun.of("track", forecast, write("usual.csv", MARKET.outcome(usual -> usual)), "--json"));
        double[] misses = Errors.between(
                Arrays.copyOfRange(MARKET.sales(), 120, 140),
                TableReader.read(forecast, ReadOptions.AUTOMATIC)
                        .table()
                        .columns()
                        .get(0)
                        .values());

        assertThat(sales.get("rows").asLong()).isEqualTo(20);
        assertThat(sales.get("error").asNumber()).isCloseTo(Errors.rootMeanSquare(misses), within(1e-3));
        assertThat(sales.get("bias").asNumber()).isCloseTo(Errors.mean(misses), within(1e-3));
        assertThat(sales.get("alarm").asBoolean()).isFalse();
    }

    @Test
    void anAlarmSaysWhetherTheDriversOrTheModelWereOff() {
        Function<Table, String> cause = table -> firstOutput(
                        CliRun.of("track", forecast, write("newer.csv", table), "--model", model, "--json"))
                .text("cause", "no alarm");

        assertThat(cause.apply(MARKET.outcome(usual -> 0.8 * usual))).isEqualTo("model");
        assertThat(cause.apply(MARKET.outcome(usual -> usual, 0.3, 0.3))).isEqualTo("drivers");
    }

    @Test
    void trackFindsItsColumnsByNameInAnyOrder() {
        AtomicFile.writeText(
                folder.resolve("resaved.csv"), "time;LEVEL (m)_high;Level (m);Level (m)_low\n1;12;10;8\n2;13;11;9\n");
        AtomicFile.writeText(folder.resolve("levels.csv"), "time,Level (m)\n1,11\n2,14\n");

        JsonValue level =
                firstOutput(CliRun.of("track", folder.resolve("resaved.csv"), folder.resolve("levels.csv"), "--json"));

        assertThat(level.get("bias").asNumber()).isEqualTo(2);
        assertThat(level.get("inside").asNumber()).isEqualTo(0.5);
    }

    @Test
    void trackNeedsAForecastAndNewerData() {
        assertRefused(CliRun.of("track", plan, plan), "is not a forecast");
        assertRefused(CliRun.of("track", forecast, plan), "nothing to score yet");
    }

    @Test
    void theJavaApiGivesTheSameAnswers() {
        NmpcModel read = Nmpc.readModel(model);
        NmpcSplit split = read.allocate(Nmpc.readData(plan), NmpcBudget.maximizing("Sales", "TV", "Search", "Radio"));
        NmpcData fallen = Nmpc.readData(write("api.csv", MARKET.outcome(usual -> 0.8 * usual)));
        read.predict(Nmpc.readData(plan)).write(folder.resolve("issued.csv"));

        assertThat(split.sentence())
                .isEqualTo(json(allocate("--json")).get("sentence").asText());
        assertThat(read.predict(Nmpc.readData(plan), split.scales())
                        .total("Sales")
                        .change())
                .isEqualTo(split.gain());
        assertThat(read.track(folder.resolve("issued.csv"), fallen).get(0).cause())
                .contains("model");
        assertThat(Nmpc.readGraph(graph).impact(fallen, EVENT).get(0).relative().value())
                .isCloseTo(-0.2, within(0.05));
    }

    private static CliRun allocate(Object... options) {
        return CliRun.of(Stream.concat(
                        Stream.of(
                                "allocate",
                                model,
                                plan,
                                "--maximize",
                                "Sales",
                                "--among",
                                "TV",
                                "--among",
                                "Search",
                                "--among",
                                "Radio"),
                        Stream.of(options))
                .toArray());
    }

    private static double proposedIn(JsonValue split) {
        return split.list("drivers").stream()
                .mapToDouble(driver -> driver.get("proposed").asNumber())
                .sum();
    }

    private static void assertRefused(CliRun run, String... words) {
        assertThat(run.status()).isEqualTo(Cli.BAD_INPUT);
        assertThat(run.err()).contains(words);
    }

    private static Path write(String name, Table table) {
        AtomicFile.writeText(folder.resolve(name), TableCsv.text(table));
        return folder.resolve(name);
    }

    private static JsonValue json(CliRun run) {
        assertThat(run.status()).as(run.err()).isZero();
        return JsonReader.parse(run.out(), "output");
    }

    private static JsonValue firstOutput(CliRun run) {
        return json(run).list("outputs").get(0);
    }

    private static Estimate estimate(JsonValue json, String field) {
        JsonValue figure = json.get(field);
        return new Estimate(
                figure.get("value").asNumber(),
                figure.get("low").asNumber(),
                figure.get("high").asNumber());
    }
}
