package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.SimulatedRecord;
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

    @Test
    void aWrongArrowThatTheFitHasMadeQuiteFlatIsStillContradicted() {
        Table history = KnownSystem.SPRING.history(404, 400, 0.15, 0).slice(0, 300);

        assertThat(assess(KnownSystem.SPRING.graph(Drawing.HEAT_FLIPPED), history)
                        .link(KnownSystem.HEAT_LINK))
                .map(LinkFinding::finding)
                .contains(Finding.CONTRADICTED);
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

    @Test
    void aStopWhileTheLinksAreTestedNeverImprovesTheVerdict() {
        LateStop stop =
                new LateStop(KnownSystem.STATIC.graph(Drawing.HEAT_FLIPPED), KnownSystem.STATIC.history(1, ROWS));

        assertThat(stop.finished().assessment().verdict()).isIn(Verdict.WEAK, Verdict.REJECTED);
        for (double share : new double[] {0, 0.9}) {
            CalibratedModel stopped = stop.stoppedAfter(share);
            assertThat(stopped.summary().heldOutError())
                    .isEqualTo(stop.finished().summary().heldOutError());
            assertThat(stopped.summary().stoppedEarly()).isTrue();
            assertThat(stopped.assessment().verdict()).isEqualTo(Verdict.UNDETERMINED);
        }
    }

    /** The chain is a large part of Sales, or so small a part that the fit is close without it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1})
    void oneWrongSignInAChainIsReportedOnce(double size) {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] price = record.column("Price", record.wander(0.6));
        double[] ads = record.column("Ads", record.wander(0.6));
        double[] mood = record.wander(0.9);
        record.column(
                "Sales", row -> 50 + 3 * ads[row] + size * (0.5 * mood[row] + 0.5 * record.noise() - 2 * price[row]));
        Graph graph = new Sketch()
                .driver("Price")
                .driver("Ads")
                .follows("appealing", "Price")
                .latent("Appeal", "appealing")
                .follows("buying", "Appeal")
                .follows("luring", "Ads")
                .summator("net", "buying", "luring")
                .measured("Sales", "net")
                .graph();

        Assessment assessment = assess(graph, record.table());

        assertThat(assessment.links())
                .filteredOn(link -> link.finding() == Finding.CONTRADICTED)
                .singleElement()
                .satisfies(
                        link -> assertThat(link.arrows().get(0).explanation()).contains("chain of 2 links"));
        assertThat(assessment.reasons())
                .filteredOn(reason -> reason.contains("opposite"))
                .hasSize(1);
        assertThat(assessment.link("luring")).map(LinkFinding::finding).contains(Finding.SUPPORTED);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TRENDING_BYSTANDER", "SHARED_SEASON"})
    void findingsAndVerdictAreRightOnEverydayData(Situation situation) {
        Situation.Example example = situation.example(1, 200);

        Assessment assessment = assess(example.graph(), example.history());

        assertThat(assessment.verdict()).isIn(example.verdicts());
        example.effects()
                .keySet()
                .forEach(link -> assertThat(assessment.link(link))
                        .as(link)
                        .map(LinkFinding::finding)
                        .contains(Finding.SUPPORTED));
        example.useless()
                .forEach(link -> assertThat(assessment.link(link))
                        .as(link)
                        .map(LinkFinding::finding)
                        .contains(Finding.FLAT));
    }

    @Test
    void aDriverThatOnlySharesTheSeasonDoesNotBeatItAndIsToldSo() {
        Situation.Example example = Situation.SHARED_SEASON.example(1, ROWS);

        Assessment assessment = assess(example.graph(), example.history());

        assertThat(assessment.verdict()).isIn(example.verdicts());
        assertThat(assessment.links().get(0).finding()).isEqualTo(Finding.FLAT);
        assertThat(assessment.reasons()).contains("Rescues repeats every 12 units of time.");
    }

    private static Assessment assess(Graph graph, Table history) {
        return GraphEvaluation.run(graph, history, CalibrationOptions.defaults(), CalibrationListener.SILENT)
                .assessment();
    }
}
