package org.nmpcgraph.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nmpcgraph.series.SimulatedRecord.during;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Situation;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

/** Kinds of history that users bring and that mislead a plain fit, simulated, from calibration to forecast. */
class AwkwardRecordsTest {
    private static final int ROWS = 180;
    private static final int ORIGIN = 149;

    private final SimulatedRecord record = new SimulatedRecord(1, ROWS);

    /** What the graphs leave out. */
    private final double[] slow = record.wander(0.9);

    /** A model of the rows up to the origin, with one output, and the whole table. */
    private record Outcome(CalibratedModel calibrated, Table table) {
        static Outcome of(Graph graph, Table table) {
            return new Outcome(Cistern.calibrate(graph, table.slice(0, ORIGIN + 1)), table);
        }

        /** The same model, with one driver changed after the origin. */
        Outcome withFuture(String driver, DoubleBinaryOperator ofRowAndValue) {
            return new Outcome(
                    calibrated,
                    Systems.changed(
                            table, driver, (row, old) -> row > ORIGIN ? ofRowAndValue.applyAsDouble(row, old) : old));
        }

        Forecast forecast() {
            return Forecaster.from(calibrated.model(), table, ORIGIN).forecast();
        }

        Track track() {
            return forecast().tracks().get(0);
        }

        double[] future() {
            return ahead(track().value());
        }

        double error() {
            return Errors.rootMeanSquare(Errors.between(ahead(track().measured()), future()));
        }

        double bandAt(int row) {
            return track().high()[row] - track().low()[row];
        }

        List<String> warnings() {
            return calibrated.summary().warnings();
        }
    }

    @Test
    void rareRealEventsAreKeptAndAWrongEntryIsNot() {
        double[] usual = record.wander(0.3);
        double[] rain = record.column("Rain", row -> row % 40 == 10 ? 30 + row / 10.0 : 5 + 2 * usual[row]);
        record.column(
                "Spill",
                row -> row == 70 ? 90 : 2 + 3 * Math.max(0, rain[row] - 15) + 0.1 * slow[row] + 0.1 * record.noise());

        Outcome outcome = Outcome.of(PlainGraphs.sum("Spill", "Rain"), record.table());

        assertThat(outcome.track().value()[170]).isCloseTo(outcome.track().measured()[170], withinPercentage(15));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.matches("Spill has 1 value far .* at 70\\..*"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aThresholdThatFewRowsPassIsNotTakenForNoiseThatGrowsWithTheLevel(long seed) {
        SimulatedRecord storms = new SimulatedRecord(seed, ROWS);
        double[] weather = storms.wander(0.2);
        double[] seepage = storms.wander(0.9);
        double[] rain = storms.column("Rain", row -> 9 * Math.exp(0.5 * Math.min(weather[row], 2.4)));
        storms.column("Spill", row -> Math.max(0, rain[row] - 17) + 0.02 * seepage[row] + 0.05 * storms.noise());

        Outcome outcome = Outcome.of(PlainGraphs.sum("Spill", "Rain"), storms.table());

        assertThat(outcome.withFuture("Rain", (row, old) -> 22).future()[10]).isCloseTo(5, within(0.5));
        assertThat(outcome.withFuture("Rain", (row, old) -> 12).future()[10]).isCloseTo(0, within(0.3));
    }

    @Test
    void aDriverThatNeverMovedGetsNoEffectAndIsNamed() {
        double[] price = record.column("Price", record.wander(0.6));
        record.column("Coupons", row -> 0);
        record.column("Sales", row -> 50 - 3 * price[row] + slow[row] + 0.5 * record.noise());

        Outcome still = Outcome.of(PlainGraphs.sum("Sales", "-Price", "Coupons"), record.table());
        Outcome moved = still.withFuture("Coupons", (row, old) -> 500);

        assertThat(moved.future()).containsExactly(still.future(), within(0.01));
        assertThat(still.warnings()).anyMatch(warning -> warning.startsWith("Coupons is constant"));
        assertThat(moved.forecast().warnings()).anyMatch(warning -> warning.contains("Coupons"));
    }

    @Test
    void rowsBeforeADriverBeginsAreNotFittedOnAMadeUpValue() {
        double[] swings = record.wander(0.6);
        double[] visits = record.evolve(0, (row, last) -> (row < 80 ? 10 : 20) + 2 * swings[(int) row]);
        record.column("Visits", row -> row < 80 ? Double.NaN : visits[row]);
        record.column("Sales", row -> 3 * visits[row] + 0.5 * slow[row] + 0.5 * record.noise());

        Outcome outcome = Outcome.of(PlainGraphs.sum("Sales", "Visits"), record.table());

        assertThat(outcome.error()).isLessThan(1.2);
        assertThat(outcome.calibrated().summary().records()).isEqualTo(70);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("80 values") && warning.contains("Visits"));
    }

    @Test
    void aFloorOfZeroDoesNotTrapSparseCounts() {
        Situation.Example counts = Situation.SPARSE_COUNTS.example(1, ROWS);
        Outcome outcome = Outcome.of(counts.graph(), counts.history());
        Outcome frosty = outcome.withFuture("Frost", (row, old) -> 3);
        double meanFrost =
                Errors.mean(ahead(counts.history().column("Frost").orElseThrow().values()));

        assertThat(Errors.median(outcome.track().measured())).isZero();
        assertThat(Errors.mean(outcome.future())).isCloseTo(0.3 * meanFrost, withinPercentage(40));
        assertThat(Errors.mean(frosty.future())).isCloseTo(0.9, withinPercentage(40));
        assertThat(Arrays.stream(ahead(outcome.track().low()))).allMatch(low -> low >= 0);
    }

    /** Now and then, a history's last shocks look just like the onset of saturation. */
    @Test
    void steadyPercentageGrowthGoesOnInFourHistoriesOfFive() {
        // On a straight line, the last gain would equal the first.
        assertThat(IntStream.rangeClosed(1, 5).mapToDouble(AwkwardRecordsTest::lastGainOverFirst))
                .filteredOn(ratio -> Math.abs(ratio / Math.pow(1.02, 28) - 1) < 0.15)
                .hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void aLastingShiftIsFollowedAndNamedWithItsTime() {
        double[] price = record.column("Price", record.wander(0.6));
        record.column("Sales", row -> (row < 110 ? 50 : 70) - 3 * price[row] + 0.5 * slow[row] + 0.5 * record.noise());

        Outcome outcome = Outcome.of(PlainGraphs.sum("Sales", "-Price"), record.table());

        assertThat(outcome.error()).isLessThan(1.5);
        assertThat(outcome.warnings()).anyMatch(text -> text.startsWith("Sales jumps up at 110,"));
    }

    @Test
    void aCountersRestartIsFollowedAndNamedWithItsTime() {
        double[] swings = record.wander(0.6);
        double[] load = record.column("Load", row -> 10 + 2 * swings[row]);
        double[] meter = record.column(
                "Meter",
                record.evolve(
                        2000,
                        (row, last) -> row == 95
                                ? 0
                                : last + during(load, row) + 0.1 * slow[(int) row] + 0.2 * record.noise()));
        Graph graph = new Sketch()
                .driver("Load")
                .buildsUp("use", "Load")
                .measured("Meter", "use")
                .graph();

        Outcome outcome = Outcome.of(graph, record.table());

        assertThat(outcome.error()).isLessThan(0.03 * (meter[ROWS - 1] - meter[ORIGIN]));
        assertThat(outcome.warnings()).anyMatch(text -> text.startsWith("Meter drops at 95,"));
    }

    @Test
    void aRecordMadeUnderFeedbackControlKeepsTheActuatorsEffect() {
        Situation.Example room = Situation.FEEDBACK_CONTROL.example(1, ROWS);
        Outcome outcome = Outcome.of(room.graph(), room.history());
        Outcome heated = outcome.withFuture("Heater", (row, old) -> old + 0.5);
        double truth = 0.5 * room.effects().get(PlainGraphs.linkFrom("Heater")).applyAsDouble(3);

        assertThat(heated.future()[3] - outcome.future()[3]).isCloseTo(truth, withinPercentage(30));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("Heater reacts to Room"));
    }

    @Test
    void aDriverThatSharesASeasonWithTheOutputIsNotTakenForAControl() {
        double[] winter = record.column("Winter", row -> Math.cos(Math.PI * row / 6));
        double[] traffic =
                record.column("Traffic", row -> 10 - 2 * Math.cos(Math.PI * (row - 1) / 6) + 0.7 * record.noise());
        record.column("Crashes", row -> 50 + 20 * winter[row] + traffic[row] + slow[row] + 9 * record.noise());

        Outcome outcome = Outcome.of(PlainGraphs.sum("Crashes", "Winter", "Traffic"), record.table());

        assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("reacts to"));
    }

    @Test
    void driversThatAlwaysMovedTogetherAndPartGetAWarningAndAWiderBand() {
        double[] budget = record.wander(0.6);
        double[] radio = record.column("Radio", row -> 10 + 2 * budget[row]);
        record.column("Posters", row -> 5 + budget[row] + 0.03 * record.noise());
        record.column("Sales", row -> 4 * radio[row] + 0.5 * slow[row] + 0.5 * record.noise());

        Outcome together = Outcome.of(PlainGraphs.sum("Sales", "Radio", "Posters"), record.table())
                .withFuture("Radio", (row, old) -> 12)
                .withFuture("Posters", (row, old) -> 6);
        Outcome apart = together.withFuture("Posters", (row, old) -> row < 160 ? old : 4);

        assertThat(together.forecast().warnings()).isEmpty();
        assertThat(apart.forecast().warnings())
                .anyMatch(warning -> warning.contains("moved together") && warning.contains("First at 160"));
        assertThat(apart.bandAt(155)).isCloseTo(together.bandAt(155), within(1e-9));
        assertThat(apart.bandAt(170)).isGreaterThan(3 * together.bandAt(170));
        assertThat(4.0 * 12).isBetween(apart.track().low()[170], apart.track().high()[170]);
    }

    @Test
    void anotherRecordWithTheSameStartTimeDoesNotInheritTheStartingState() {
        Graph graph = PlainGraphs.stock("Heat", "Power", "-Heat");
        CalibratedModel fromHot = Cistern.calibrate(graph, cooling(2, 60));
        Table fromCold = cooling(3, 10);

        Track heat = Forecaster.from(fromHot.model(), fromCold, 2)
                .forecast()
                .tracks()
                .get(0);

        assertThat(Arrays.copyOf(heat.value(), 10)).containsExactly(Arrays.copyOf(heat.measured(), 10), within(2.0));
    }

    @Test
    void theEffectOfTimeItselfFadesAndThatOfAnotherDriverDoesNot() {
        double[] price = record.column("Price", record.wander(0.6));
        record.column("Week", row -> row);
        record.column("Sales", row -> 0.2 * row - 3 * price[row] + 0.5 * slow[row] + 0.5 * record.noise());
        Outcome outcome = Outcome.of(PlainGraphs.sum("Sales", "Week", "-Price"), record.table());

        double[] later = outcome.withFuture("Price", (row, old) -> 0)
                .withFuture("Week", (row, old) -> ORIGIN + 10 * (row - ORIGIN))
                .future();
        double[] cheaper = outcome.withFuture("Week", (row, old) -> ORIGIN)
                .withFuture("Price", (row, old) -> ORIGIN - row)
                .future();

        assertThat(later).isSorted();
        assertThat(later[29] - later[19]).isLessThan(0.2 * 100 / 2);
        assertThat(cheaper[29] - cheaper[19]).isCloseTo(3 * 10, withinPercentage(25));
    }

    @Test
    void aScenarioMovesTheForecastOnlyTheDrawnWayAndContributionsAddUp() {
        double[] price = record.column("Price", record.wander(0.6));
        double[] ads = record.column("Ads", record.wander(0.8));
        double[] rivals = record.column("Rivals", record.wander(0.8));
        double[] drift = record.walk(0);
        // Rivals is drawn against the truth, and the drift leaves a disturbance at the origin.
        record.column(
                "Sales",
                row -> 50 - 3 * price[row] + 4 * Math.tanh(ads[row]) + rivals[row] + 0.5 * drift[row] + record.noise());
        Graph graph = PlainGraphs.sum("Sales", "-Price", "Ads", "-Rivals");
        Outcome outcome = Outcome.of(graph, record.table());

        assertThat(outcome.calibrated().model().members()).hasSizeGreaterThan(1);
        for (double rise : new double[] {0.01, 1, 100}) {
            assertThat(changes(outcome, "Ads", rise)).allMatch(change -> change > 0);
            assertThat(changes(outcome, "Price", rise)).allMatch(change -> change < 0);
            assertThat(changes(outcome, "Rivals", rise)).allMatch(change -> change <= 1e-9);
        }
        // So far out the members disagree, and the pool is no plain mean.
        for (Outcome future : List.of(outcome, outcome.withFuture("Ads", (row, old) -> old + 100))) {
            Contributions shares = Forecaster.from(outcome.calibrated().model(), future.table(), ORIGIN)
                    .contributions((Parameter) graph.get("Sales"), future.table());
            assertThat(IntStream.range(0, ROWS).mapToDouble(shares::totalAt).toArray())
                    .containsExactly(future.track().value(), within(1e-6));
        }
    }

    /** In the forecast of a stock that grows by 2% a row. */
    private static double lastGainOverFirst(int seed) {
        SimulatedRecord growing = new SimulatedRecord(seed, ROWS);
        double[] users = growing.evolve(100, (row, last) -> last * (1.02 + 0.003 * growing.noise()));
        growing.column("Users", row -> users[row] * (1 + 0.005 * growing.noise()));
        Graph graph = new Sketch()
                .buildsUp("growth", "Users")
                .measured("Users", "growth")
                .graph();
        double[] future = Outcome.of(graph, growing.table()).future();
        return (future[29] - future[28]) / (future[1] - future[0]);
    }

    private static List<Double> changes(Outcome outcome, String driver, double rise) {
        double[] raised = outcome.withFuture(driver, (row, old) -> old + rise).future();
        return Arrays.stream(Errors.between(raised, outcome.future())).boxed().toList();
    }

    private static Table cooling(long seed, double start) {
        SimulatedRecord run = new SimulatedRecord(seed, 120);
        double[] power = run.column("Power", run.wander(0.8));
        double[] heat =
                run.evolve(start, (row, last) -> last + 2 * during(power, row) - 0.1 * (last - 20) + 0.1 * run.noise());
        run.column("Heat", row -> heat[row] + 0.2 * run.noise());
        return run.table();
    }

    private static double[] ahead(double[] values) {
        return Arrays.copyOfRange(values, ORIGIN + 1, values.length);
    }
}
