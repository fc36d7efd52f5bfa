package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.CalibrationListener;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/** Verdicts and link findings on simulated histories, from calibration on. */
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
        assertThat(assessment.links()).map(LinkFinding::finding).containsOnly(Finding.SUPPORTED);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aFlippedLinkIsContradicted(long seed) {
        Assessment assessment =
                assess(KnownSystem.TANK.graph(Drawing.HEAT_FLIPPED), KnownSystem.TANK.history(seed, ROWS));

        assertThat(assessment.link(KnownSystem.HEAT_LINK))
                .map(LinkFinding::finding)
                .contains(Finding.CONTRADICTED);
        assertThat(assessment.verdict()).isIn(Verdict.WEAK, Verdict.REJECTED);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aLinkFromAnIrrelevantDriverIsFlat(long seed) {
        Assessment assessment =
                assess(KnownSystem.TANK.graph(Drawing.DECOY_ADDED), KnownSystem.TANK.history(seed, ROWS));

        assertThat(assessment.link(KnownSystem.DECOY_LINK))
                .map(LinkFinding::finding)
                .contains(Finding.FLAT);
        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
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

    private static Assessment assess(Graph graph, Table history) {
        return HypothesisTest.run(graph, history, CalibrationOptions.defaults(), CalibrationListener.SILENT)
                .assessment();
    }
}
