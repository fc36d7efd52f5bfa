package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.series.SimulatedRecord;

/** In one long sweep a bend may be a drift, so it is not trusted. It may be real too, so it is not dropped. */
class LongSweepTest {
    private static final int ROWS = 120;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theBentFitsKeepAMinorSay(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS);
        double[] effort = record.column("Effort", row -> (double) row / ROWS + 0.02 * record.noise());
        double[] missing = record.wander(0.9);
        record.column("Harvest", row -> effort[row] + 0.02 * missing[row]);

        List<Member> members = GraphEvaluation.run(
                        PlainGraphs.sum("Harvest", "Effort"),
                        record.table(),
                        CalibrationOptions.defaults(),
                        CalibrationListener.SILENT)
                .model()
                .members();

        int straightSize =
                members.stream().mapToInt(LongSweepTest::sizeOf).min().orElseThrow();
        assertThat(weightOf(members.stream().filter(member -> sizeOf(member) > straightSize))
                        / weightOf(members.stream()))
                .isCloseTo(0.15, within(1e-9));
    }

    private static int sizeOf(Member member) {
        return member.functions().values().stream()
                .mapToInt(MonotoneFunction::size)
                .sum();
    }

    private static double weightOf(Stream<Member> members) {
        return members.mapToDouble(Member::weight).sum();
    }
}
