package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** The rules of the verdict, on made-up results of a calibration. */
class JudgeTest {
    private static final Graph GRAPH = KnownSystem.TANK.graph();
    private static final Parameter LEVEL = GRAPH.outputs().get(0);
    private static final Skill GOOD = skill(0.1, 0.9);
    private static final Skill POOR = skill(1.2, 0.9);
    private static final FitSummary AMPLE = summary(false, 300, 12);

    @Test
    void givesItsReasonsInPlainWords() {
        Assessment assessment = assess(AMPLE, List.of(GOOD), List.of(heat(Finding.SUPPORTED)));

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons())
                .containsExactly(
                        "On held-back data, forecasts of Level clearly beat those made with no graph: typically off by 0.2 m"
                                + " (10% of its spread), against 1.8 m by its own trend and season alone.",
                        "At its worst, the fit is off by 4% of the range of Level.",
                        "There are 300 measured rows for about 12 free constants: enough to determine them.");
    }

    @Test
    void aCloseFitThatForecastsBadlyIsRejected() {
        FitSummary overfit = new FitSummary(
                false, 300, 12, List.of(new FitSummary.Output("Level", 0.05, 0.04, 1.2)), List.of(), List.of());
        Assessment assessment = assess(overfit, List.of(POOR), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(assessment.reasons()).anyMatch(reason -> reason.contains("does not carry over"));
    }

    @Test
    void grossErrorsArePointedOutAndNotHeldAgainstTheGraph() {
        FitSummary spiked = new FitSummary(
                false, 300, 12, List.of(new FitSummary.Output("Level", 0.5, 0.7, 0.5)), List.of(), List.of());
        Assessment assessment = assess(spiked, List.of(GOOD), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons().get(1)).contains("70% of the range", "wrong entries");
    }

    @Test
    void aFreeRunThatDriftsIsNotBlamedOnWrongEntries() {
        FitSummary drifting = new FitSummary(
                false, 300, 12, List.of(new FitSummary.Output("Level", 1.4, 0.7, 0.1)), List.of(), List.of());

        assertThat(assess(drifting, List.of(GOOD), List.of()).reasons())
                .contains("At its worst, the fit is off by 70% of the range of Level.");
    }

    @Test
    void aLeadThatIsSmallOrLuckyOrOverIsWeak() {
        assertThat(verdict(AMPLE, skill(0.8, 0.9))).isEqualTo(Verdict.WEAK);
        assertThat(verdict(AMPLE, skill(match(0.4, 0.9, false, false)))).isEqualTo(Verdict.WEAK);
        assertThat(verdict(AMPLE, skill(match(0.4, 0.9, true, true)))).isEqualTo(Verdict.WEAK);
    }

    @Test
    void aTieWithTheNullIsWeakAndRejectsWhereNoDriverIsSupported() {
        assertThat(verdict(AMPLE, skill(0.9, 0.9))).isEqualTo(Verdict.WEAK);
        assertThat(assess(AMPLE, List.of(skill(0.9, 0.9)), List.of(heat(Finding.FLAT)))
                        .verdict())
                .isEqualTo(Verdict.REJECTED);
    }

    @Test
    void aClearLeadOnTheNextRowCountsWhereWhatIsLeftOutAddsUp() {
        Skill wandering =
                new Skill(LEVEL, new Spread(2, "m"), match(0.9, 0.9, false, false), match(0.05, 0.1, true, false));
        Assessment assessment = assess(AMPLE, List.of(wandering), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons().get(0)).contains("about as well", "One row ahead they are clearly better");
    }

    @ParameterizedTest
    @CsvSource({"0.049, 0.25, beat those", "0.26, 0.77, beat those", "0.5, 0.51, do about as well", "0.9, 0.3, do worse"
    })
    void noSentenceContradictsItsFigures(double error, double rivalError, String claim) {
        assertThat(SkillWords.of(skill(match(error, rivalError, false, false))))
                .contains("Level " + claim)
                .doesNotContain("luck", "so is");
    }

    @Test
    void recordsAreRowsHoweverManyOutputsTheyHold() {
        FitSummary several = new FitSummary(
                false, 17, 36, Collections.nCopies(6, AMPLE.outputs().get(0)), List.of(), List.of());
        Assessment assessment = assess(several, List.of(GOOD), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.WEAK);
        assertThat(assessment.reasons()).anyMatch(reason -> reason.contains("17 measured rows for about 6"));
    }

    @ParameterizedTest
    @CsvSource({"TOO_LITTLE_DATA, too little data", "BORDERLINE, borderline"})
    void doubtReadsDifferentlyFromNoEffect(ArrowFinding.Basis basis, String words) {
        ArrowFinding unknown = new ArrowFinding(Finding.FLAT, basis, "", Optional.empty());
        List<LinkFinding> links = List.of(new LinkFinding(KnownSystem.HEAT_LINK, List.of(unknown)));

        assertThat(unknown.suggestsRemoval()).isFalse();
        assertThat(assess(AMPLE, List.of(GOOD), links).reasons())
                .last()
                .asString()
                .contains(words, "Heat");
    }

    @Test
    void dataThatAnyGuessForecastsTestNothing() {
        assertThat(verdict(AMPLE, skill(0.05, 0.05))).isEqualTo(Verdict.UNDETERMINED);
        assertThat(verdict(AMPLE, skill(0.05, 0.05), GOOD)).isEqualTo(Verdict.SUPPORTED);
    }

    @Test
    void oneBadOutputAmongGoodOnesWeakens() {
        Assessment assessment = assess(AMPLE, List.of(GOOD, GOOD, GOOD, POOR), List.of());

        assertThat(assessment.verdict()).isEqualTo(Verdict.WEAK);
        assertThat(assessment.reasons().get(1)).contains("do worse");
        assertThat(assessment.reasons().get(0)).contains("Level, Level and Level clearly beat");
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
        assertThat(verdict(stopped, GOOD)).isEqualTo(Verdict.UNDETERMINED);
        assertThat(assess(stopped, List.of(), List.of()).reasons().get(0)).contains("stopped early");
    }

    @Test
    void aContradictedArrowCostsAGrade() {
        List<LinkFinding> links = List.of(heat(Finding.CONTRADICTED));
        Assessment assessment = assess(AMPLE, List.of(GOOD), links);

        assertThat(assessment.verdict()).isEqualTo(Verdict.WEAK);
        assertThat(assessment.reasons().get(0)).contains("opposite sign", "Heat");
        assertThat(assess(AMPLE, List.of(skill(0.9, 0.9)), links).verdict()).isEqualTo(Verdict.REJECTED);
    }

    @Test
    void aFlatLinkIsNamedAndCostsNothingUnlessAllAreFlat() {
        LinkFinding rain = new LinkFinding(KnownSystem.RAIN_LINK, List.of(ArrowFinding.of(Finding.SUPPORTED)));
        Assessment assessment = assess(AMPLE, List.of(GOOD), List.of(rain, heat(Finding.FLAT)));

        assertThat(assessment.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(assessment.reasons()).last().asString().contains("no effect", "Heat");
        assertThat(assess(AMPLE, List.of(GOOD), List.of(heat(Finding.FLAT))).verdict())
                .isEqualTo(Verdict.UNDETERMINED);
    }

    private static Verdict verdict(FitSummary summary, Skill... skills) {
        return assess(summary, List.of(skills), List.of()).verdict();
    }

    private static Skill skill(double error, double rivalError) {
        return skill(match(error, rivalError, error < rivalError, false));
    }

    private static Skill skill(Match nearAndFar) {
        return new Skill(LEVEL, new Spread(2, "m"), nearAndFar, nearAndFar);
    }

    private static Match match(double error, double rivalError, boolean won, boolean failsLately) {
        return new Match(280, error, rivalError, won, error > rivalError, failsLately);
    }

    private static Assessment assess(FitSummary summary, List<Skill> skills, List<LinkFinding> links) {
        return Judge.assess(GRAPH, summary, skills, links);
    }

    private static FitSummary summary(boolean stopped, int records, double constants) {
        return new FitSummary(
                stopped,
                records,
                constants,
                List.of(new FitSummary.Output("Level", 0.09, 0.04, 0.1)),
                List.of(),
                List.of());
    }

    private static LinkFinding heat(Finding finding) {
        return new LinkFinding(KnownSystem.HEAT_LINK, List.of(ArrowFinding.of(finding)));
    }
}
