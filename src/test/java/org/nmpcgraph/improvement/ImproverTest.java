package org.nmpcgraph.improvement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nmpcgraph.improvement.Planted.OUTPUT;
import static org.nmpcgraph.improvement.Planted.TRUE_CAUSE;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class ImproverTest {
    private static final CalibrationOptions OPTIONS = CalibrationOptions.defaults();
    private static final int ROWS = 200;

    @ParameterizedTest
    @EnumSource(Planted.class)
    void aDraftFindsWhatWasPlantedAndNothingElse(Planted planted) {
        Improvement draft = draft(planted.table(2, ROWS));

        assertThat(planted.isFoundIn(draft.graph())).isTrue();
        assertThat(Planted.driversOf(draft.graph())).isSubsetOf(TRUE_CAUSE);
        assertThat(WellFormedness.check(draft.graph())).noneMatch(Problem::isError);
    }

    @Test
    void aPreciseRecordThatBeginsFarFromItsMeanStillShowsItsCause() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] dose = record.column(TRUE_CAUSE, record.wander(0.5));
        double[] inner = record.evolve(4, (row, last) -> 0.7 * last + 0.3 * dose[Math.max(0, (int) row - 3)]);
        double[] outer = record.evolve(4, (row, last) -> 0.7 * last + 0.3 * inner[(int) row]);
        record.column(OUTPUT, row -> outer[row] + 0.002 * record.noise());

        Improvement draft = draft(record.table());

        assertThat(Planted.driversOf(draft.graph())).containsExactly(TRUE_CAUSE);
        assertThat(draft.errorAfter()).isLessThan(0.2 * draft.errorBefore());
    }

    @Test
    void aForceThatOnlyChangesTheSpeedIsFound() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] force = record.column(TRUE_CAUSE, record.wander(0.8));
        double[] speed = record.evolve(0, (row, last) -> 0.9 * last + SimulatedRecord.during(force, row));
        double[] position = record.evolve(0, (row, last) -> last + SimulatedRecord.during(speed, row));
        record.column(OUTPUT, row -> position[row] + 0.05 * record.noise());

        Improvement draft = draft(record.table());

        assertThat(Planted.driversOf(draft.graph())).containsExactly(TRUE_CAUSE);
        assertThat(draft.errorAfter()).isLessThan(0.1);
    }

    @Test
    void anEffectThatIsUndoneLaterGetsASecondLink() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] dose = record.column(TRUE_CAUSE, record.wander(0));
        double[] slow = record.wander(0.9);
        record.column(OUTPUT, row -> dose[row] - 0.6 * dose[Math.max(0, row - 8)] + 0.2 * slow[row]);

        Improvement better =
                Improver.improve(PlainGraphs.sum(OUTPUT, TRUE_CAUSE), record.table(), OPTIONS, SearchListener.QUIET);

        assertThat(better.changes())
                .extracting(Change::sentence)
                .containsExactly("Part of the effect of Dose on Yield is undone after about 8 units of time.");
    }

    @Test
    void aNeedlessGradualLinkGoesWithItsStage() {
        Graph guess = PlainGraphs.sum(OUTPUT, TRUE_CAUSE, "Other 1");
        Graph gradual = LinkPatterns.gradual(guess, PlainGraphs.linkFrom("Other 1"));

        List<Edit> removals = Edits.removalsOf(gradual, new SearchRows(gradual, Planted.CAUSE.table(1, ROWS)));

        assertThat(removals)
                .filteredOn(edit -> edit.sentence().contains("Other 1"))
                .singleElement()
                .satisfies(edit -> assertThat(edit.graph().parameters()).allMatch(Parameter::measured));
    }

    @Test
    void anInstantLinkGainsTheMemoryThatTheDataShow() {
        Graph guess = PlainGraphs.sum(OUTPUT, TRUE_CAUSE);

        Improvement better =
                Improver.improve(guess, Planted.HIDDEN_STORE.table(1, ROWS, 0), OPTIONS, SearchListener.QUIET);

        assertThat(Planted.HIDDEN_STORE.isFoundIn(better.graph())).isTrue();
        assertThat(better.errorAfter()).isLessThan(0.6 * better.errorBefore());
        assertThat(better.changes().get(0).sentence()).containsAnyOf("settle", "gradually");
        assertThat(better.graph().parameters()).extracting(Parameter::id).contains(OUTPUT, TRUE_CAUSE);
    }

    @Test
    void aVeryShortRecordGetsNoHiddenStockAndIsToldSo() {
        Graph guess = PlainGraphs.sum(OUTPUT, TRUE_CAUSE);

        Improvement result =
                Improver.improve(guess, Planted.HIDDEN_STORE.table(1, 20, 0), OPTIONS, SearchListener.QUIET);

        assertThat(result.graph().components()).hasSameSizeAs(guess.components());
        assertThat(result.notes()).anyMatch(note -> note.startsWith("On so few rows"));
    }

    @Test
    void aTrueGraphComesBackAsItIs() {
        Graph truth = PlainGraphs.sum(OUTPUT, TRUE_CAUSE);

        Improvement result = Improver.improve(truth, Planted.CAUSE.table(3, ROWS), OPTIONS, SearchListener.QUIET);

        assertThat(result.changes()).isEmpty();
        assertThat(result.graph()).isEqualTo(truth);
    }

    @Test
    void aWrongArrowIsFlipped() {
        Improvement result = Improver.improve(
                PlainGraphs.sum(OUTPUT, "-" + TRUE_CAUSE),
                Planted.CAUSE.table(3, ROWS, 0),
                OPTIONS,
                SearchListener.QUIET);

        assertThat(result.changes()).extracting(Change::kind).containsExactly(Change.Kind.FLIP);
    }

    @Test
    void theThreadsChangeNothing() {
        Table table = Planted.DELAY.table(4, ROWS, 2);

        assertThat(Improver.draft(table, List.of(OUTPUT), OPTIONS.withThreads(1), SearchListener.QUIET))
                .isEqualTo(Improver.draft(table, List.of(OUTPUT), OPTIONS.withThreads(3), SearchListener.QUIET));
    }

    @Test
    void aStopKeepsWhatWasFound() {
        SearchListener stopsAtFirst = new SearchListener() {
            private volatile boolean found;

            @Override
            public void onChanges(List<Change> changes) {
                found = true;
            }

            @Override
            public Decision decision() {
                return found ? Decision.STOP_AND_KEEP : Decision.CONTINUE;
            }
        };

        Improvement stopped = Improver.draft(Planted.CAUSE.table(1, ROWS, 0), List.of(OUTPUT), OPTIONS, stopsAtFirst);

        assertThat(stopped.stoppedEarly()).isTrue();
        assertThat(Planted.driversOf(stopped.graph())).containsExactly(TRUE_CAUSE);
    }

    @Test
    void unusableColumnsAreLeftOutByName() {
        SimulatedRecord record = new SimulatedRecord(1, 60);
        double[] yield = record.column(OUTPUT, record.wander(0.5));
        record.column("In pounds", row -> 3 + 2.2 * yield[row]);
        record.column("Site", row -> 7);
        record.column("Late", row -> row < 40 ? Double.NaN : record.noise());

        Improvement draft = draft(record.table());

        assertThat(draft.notes())
                .containsExactly(
                        "“In pounds” is left out: it is a copy of “Yield”.",
                        "“Site” is left out: it is constant.",
                        "“Late” is left out: it has no values for much of the history.");
        assertThat(Planted.driversOf(draft.graph())).isEmpty();
    }

    @Test
    void aDraftFindsASharpResonance() {
        SimulatedRecord record = new SimulatedRecord(1, 2 * ROWS);
        double[] push = record.column("Push", row -> record.noise());
        double[] swing = new double[push.length];
        for (int row = 2; row < swing.length; row++) {
            swing[row] =
                    1.8 * swing[row - 1] - 0.96 * swing[row - 2] + (push[row] + 4 * push[row - 1] + push[row - 2]) / 6;
        }
        record.column(OUTPUT, row -> swing[row] + 0.2 * record.noise());

        Improvement draft = draft(record.table());

        assertThat(draft.changes()).extracting(Change::kind).contains(Change.Kind.SPEED);
        assertThat(draft.errorAfter()).isLessThan(0.1);
    }

    /** Such an output looks as if it grew in percent, but it adds up on the plain scale. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aDraftFindsTheGrowingDriverThatAnOutputAddsUp(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, 60);
        double[] slow = record.wander(0.8);
        double[] inflow = record.column("Inflow", row -> Math.exp(row / 30.0 + 0.03 * slow[row]));
        double[] stored = record.evolve(40, (row, last) -> last + SimulatedRecord.during(inflow, row));
        record.column(OUTPUT, row -> stored[row] + 0.1 * record.noise());

        Improvement draft = draft(record.table());

        assertThat(Planted.driversOf(draft.graph())).containsExactly("Inflow");
        assertThat(draft.errorAfter()).isLessThan(0.05);
    }

    @Test
    void aWeekendNeedsNoLinkSinceTheOutputHasItsOwnCalendar() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] slow = record.wander(0.9);
        // The first row, 1 January 1970, is a Thursday.
        record.column(OUTPUT, row -> (row % 7 == 2 || row % 7 == 3 ? -2 : 0) + 0.4 * slow[row] + 0.3 * record.noise());
        TimeAxis days = TimeAxis.ofCalendar(
                "day", LongStream.range(0, ROWS).map(day -> day * 86_400_000).toArray(), false);

        Improvement draft = draft(new Table(days, record.table().columns()));

        assertThat(draft.changes()).isEmpty();
        // Without the weekend it would be about 1, and the noise alone leaves up to 0.65.
        assertThat(draft.errorAfter()).isLessThan(0.75);
    }

    @Test
    void badRequestsNameTheirCause() {
        Table table = Planted.CAUSE.table(1, ROWS, 0);

        assertThatThrownBy(() -> Improver.draft(table, List.of("Yeld"), OPTIONS, SearchListener.QUIET))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Yeld", "“Yield”");
        assertThatThrownBy(() -> draft(table.slice(0, 6)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("6 measured rows");
    }

    private static Improvement draft(Table table) {
        return Improver.draft(table, List.of(OUTPUT), OPTIONS, SearchListener.QUIET);
    }
}
