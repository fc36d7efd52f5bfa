package org.nmpcgraph.evidence;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.graph.Graph;

/** Gives the verdict. Forecasts of held-back data decide it; all else can only take support away, or excuse a failure. */
final class Judge {
    private static final int FEWEST_HELD_BACK_VALUES = 20;

    private Judge() {}

    /** Simulates nothing: it only weighs what the calibration and the link tests have measured. */
    static Assessment assess(Calibration calibration, List<LinkFinding> links) {
        List<Skill> skills = HeldBackSeries.allOf(calibration).stream()
                .flatMap(series -> series.skill().stream())
                .toList();
        return assess(calibration.model().graph(), calibration.summary(), skills, links);
    }

    static Assessment assess(Graph graph, FitSummary summary, List<Skill> skills, List<LinkFinding> links) {
        Reasons reasons = new Reasons(graph, summary, skills, links);
        return new Assessment(verdict(summary, skills, links), reasons.inWords(), links);
    }

    static boolean tooFewHeldBack(List<Skill> skills) {
        return skills.stream().allMatch(skill -> skill.values() < FEWEST_HELD_BACK_VALUES);
    }

    private static Verdict verdict(FitSummary summary, List<Skill> skills, List<LinkFinding> links) {
        RecordSupply supply = RecordSupply.of(summary);
        if (supply == RecordSupply.TOO_FEW || tooFewHeldBack(skills)) {
            return Verdict.UNDETERMINED;
        }
        Verdict verdict = ofForecasts(skills);
        if (links.stream().anyMatch(link -> link.finding() == Finding.CONTRADICTED)) {
            return verdict == Verdict.SUPPORTED ? Verdict.WEAK : Verdict.REJECTED;
        }
        boolean noLinkHolds = links.isEmpty()
                ? summary.stoppedEarly()
                : links.stream().allMatch(link -> link.finding() == Finding.FLAT);
        boolean scarce = supply == RecordSupply.SCARCE;
        return switch (verdict) {
            case SUPPORTED -> scarce || noLinkHolds ? Verdict.WEAK : verdict;
            case REJECTED -> scarce || summary.stoppedEarly() ? Verdict.UNDETERMINED : verdict;
            case WEAK, UNDETERMINED -> verdict;
        };
    }

    private static Verdict ofForecasts(List<Skill> skills) {
        Set<Skill.Grade> grades = skills.stream()
                .map(Skill::grade)
                .filter(grade -> grade != Skill.Grade.UNTESTED)
                .collect(Collectors.toSet());
        if (grades.isEmpty()) {
            return Verdict.UNDETERMINED;
        }
        if (grades.equals(Set.of(Skill.Grade.GOOD))) {
            return Verdict.SUPPORTED;
        }
        return grades.equals(Set.of(Skill.Grade.POOR)) ? Verdict.REJECTED : Verdict.WEAK;
    }
}
