package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** The rules of the verdict, on made-up results of a calibration. */
class JudgeTest {
    private static final Graph GRAPH = KnownSystem.TANK.graph();
    private static final Parameter LEVEL = GRAPH.outputs().get(0);
    private static final Skill GOOD = skill(0.1, 0.9);
    private static final Skill POOR = skill(1.1, 0.9);
    private static final FitSummary AMPLE = summary(false, 300, 12);

    @Test
    void givesItsReasonsInPlainWords() {
        Assessment assessment = Judge.assess(GRAPH, AMPLE, List.of(GOOD), List.of(heat(Finding.SUPPORTED)));

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons())
                .containsExactly(
                        "On held-back data, forecasts of Level clearly beat the best naive guess: off by 10% of its"
                                + " spread, against 90% for holding the last value.",
                        "The fit is never off by more than 4% of the range of Level.",
                        "There are 300 measurements for about 12 free constants: enough to determine them.");
    }

    @Test
    void aCloseFitThatForecastsBadlyIsRejected() {
        FitSummary overfit =
                new FitSummary(false, 300, 12, List.of(new FitSummary.Output("Level", 0.05, 0.04, 1.1)), List.of());
        Assessment assessment = Judge.assess(GRAPH, overfit, List.of(POOR), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(assessment.reasons()).anyMatch(reason -> reason.contains("does not carry over"));
    }

    @Test
    void grossErrorsArePointedOutAndNotHeldAgainstTheGraph() {
        FitSummary spiked =
                new FitSummary(false, 300, 12, List.of(new FitSummary.Output("Level", 0.5, 0.7, 0.5)), List.of());
        Assessment assessment = Judge.assess(GRAPH, spiked, List.of(GOOD), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons().get(1)).contains("70% of the range", "wrong entries");
    }

    @Test
    void aFreeRunThatDriftsIsNotBlamedOnWrongEntries() {
        FitSummary drifting =
                new FitSummary(false, 300, 12, List.of(new FitSummary.Output("Level", 1.4, 0.7, 0.1)), List.of());

        assertThat(Judge.assess(GRAPH, drifting, List.of(GOOD), List.of()).reasons())
                .contains("At its worst, the fit is off by 70% of the range of Level.");
    }

    @Test
    void aLeadThatIsSmallOrLuckyOrOverIsWeak() {
        assertThat(verdict(AMPLE, skill(0.8, 0.9))).isEqualTo(Verdict.WEAK);
        assertThat(verdict(AMPLE, new Skill(LEVEL, 280, 0.4, NaiveGuess.AVERAGE, 0.9, false, false)))
                .isEqualTo(Verdict.WEAK);
        assertThat(verdict(AMPLE, new Skill(LEVEL, 280, 0.4, NaiveGuess.AVERAGE, 0.9, true, true)))
                .isEqualTo(Verdict.WEAK);
    }

    @Test
    void aLeadThatIsBothSmallAndLuckyIsNone() {
        assertThat(verdict(AMPLE, new Skill(LEVEL, 280, 0.8, NaiveGuess.AVERAGE, 0.9, false, false)))
                .isEqualTo(Verdict.REJECTED);
    }

    @Test
    void dataThatAnyGuessForecastsTestNothing() {
        assertThat(verdict(AMPLE, skill(0.05, 0.05))).isEqualTo(Verdict.UNDETERMINED);
        assertThat(verdict(AMPLE, skill(0.05, 0.05), GOOD)).isEqualTo(Verdict.SUPPORTED);
    }

    @Test
    void oneBadOutputAmongGoodOnesWeakens() {
        Assessment assessment = Judge.assess(GRAPH, AMPLE, List.of(GOOD, GOOD, GOOD, POOR), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.WEAK);
        assertThat(assessment.reasons().get(0)).contains("do not really beat");
        assertThat(assessment.reasons().get(1)).contains("Level, Level and Level clearly beat");
    }

    @Test
    void fewRecordsAllowNoFirmVerdictEitherWay() {
        assertThat(verdict(summary(false, 30, 31), GOOD)).isEqualTo(Verdict.UNDETERMINED);
        assertThat(verdict(summary(false, 30, 12), GOOD)).isEqualTo(Verdict.WEAK);
        assertThat(verdict(summary(false, 30, 12), POOR)).isEqualTo(Verdict.UNDETERMINED);
    }

    @Test
    void aStoppedCalibrationNeitherSupportsNorRejects() {
        FitSummary stopped = summary(true, 300, 12);

        assertThat(verdict(stopped)).isEqualTo(Verdict.UNDETERMINED);
        assertThat(verdict(stopped, POOR)).isEqualTo(Verdict.UNDETERMINED);
        assertThat(verdict(stopped, GOOD)).isEqualTo(Verdict.WEAK);
        assertThat(Judge.assess(GRAPH, stopped, List.of(), List.of()).reasons().get(0))
                .contains("stopped early");
    }

    @Test
    void aContradictedArrowCostsAGrade() {
        List<LinkFinding> links = List.of(heat(Finding.CONTRADICTED));
        Assessment assessment = Judge.assess(GRAPH, AMPLE, List.of(GOOD), links);

        assertThat(assessment.verdict()).isEqualTo(Verdict.WEAK);
        assertThat(assessment.reasons().get(0)).contains("opposite arrow", "Heat");
        assertThat(Judge.assess(GRAPH, AMPLE, List.of(skill(0.8, 0.9)), links).verdict())
                .isEqualTo(Verdict.REJECTED);
    }

    @Test
    void aFlatLinkIsNamedAndCostsNothingUnlessAllAreFlat() {
        LinkFinding rain = new LinkFinding(KnownSystem.RAIN_LINK, List.of(Finding.SUPPORTED));
        Assessment assessment = Judge.assess(GRAPH, AMPLE, List.of(GOOD), List.of(rain, heat(Finding.FLAT)));

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons()).last().asString().contains("do not need", "Heat");
        assertThat(Judge.assess(GRAPH, AMPLE, List.of(GOOD), List.of(heat(Finding.FLAT)))
                        .verdict())
                .isEqualTo(Verdict.WEAK);
    }

    private static Verdict verdict(FitSummary summary, Skill... skills) {
        return Judge.assess(GRAPH, summary, List.of(skills), List.of()).verdict();
    }

    private static Skill skill(double error, double rivalError) {
        return new Skill(LEVEL, 280, error, NaiveGuess.LAST_VALUE, rivalError, error < rivalError, false);
    }

    private static FitSummary summary(boolean stopped, int records, double constants) {
        return new FitSummary(
                stopped, records, constants, List.of(new FitSummary.Output("Level", 0.09, 0.04, 0.1)), List.of());
    }

    private static LinkFinding heat(Finding finding) {
        return new LinkFinding(KnownSystem.HEAT_LINK, List.of(finding));
    }
}
