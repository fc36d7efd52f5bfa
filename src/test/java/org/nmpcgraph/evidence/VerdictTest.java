package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.CalibrationListener;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/** Verdicts on simulated histories, from calibration on. */
class VerdictTest {
    private static final int ROWS = 150;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTrueGraphIsSupported(long seed) {
        Assessment assessment = assess(KnownSystem.TANK.graph(), KnownSystem.TANK.history(seed, ROWS));

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons())
                .anyMatch(reason -> reason.contains("forecasts of Level clearly beat"))
                .anyMatch(reason -> reason.contains("of the range of Level"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aFitToNoiseIsNotSupported(long seed) {
        assertThat(assess(KnownSystem.TANK.graph(), KnownSystem.unrelated(seed, ROWS, 0))
                        .verdict())
                .isIn(Verdict.REJECTED, Verdict.UNDETERMINED);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aFitToAnUnrelatedRandomWalkIsNotSupported(long seed) {
        assertThat(assess(KnownSystem.TANK.graph(), KnownSystem.unrelated(seed, ROWS, 1))
                        .verdict())
                .isNotEqualTo(Verdict.SUPPORTED);
    }

    @Test
    void aDozenRowsDecideNothing() {
        assertThat(assess(KnownSystem.TANK.graph(), KnownSystem.TANK.history(1, 12))
                        .verdict())
                .isEqualTo(Verdict.UNDETERMINED);
    }

    static Assessment assess(Graph graph, Table history) {
        return HypothesisTest.run(graph, history, CalibrationOptions.defaults(), CalibrationListener.SILENT)
                .assessment();
    }
}
