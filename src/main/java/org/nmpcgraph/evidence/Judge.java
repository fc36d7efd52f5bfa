package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.structure.Structure;

/** Gives the verdict, from the forecasts of held-back data and from the findings on the links. */
final class Judge {

    private Judge() {}

    /** Fits nothing of the graph: it only weighs what the calibration and the link tests have measured. */
    static Assessment assess(Graph graph, FitSummary summary, List<Skill> skills, List<LinkFinding> links) {
        boolean driversMatter = driversMatter(graph, links);
        return new Assessment(
                verdict(summary, skills, links, driversMatter),
                new Reasons(graph, summary, skills, links, driversMatter).inWords(),
                links);
    }

    static boolean tooFewHeldBack(List<Skill> skills) {
        return skills.stream().allMatch(skill -> skill.far().values() < Advantage.FEWEST_VALUES);
    }

    /** Whether a link from a driver is supported; in a graph that has none, any link. One with no links needs none. */
    private static boolean driversMatter(Graph graph, List<LinkFinding> links) {
        Structure structure = new Structure(graph);
        List<Finding> others = new ArrayList<>();
        List<Finding> fromDrivers = new ArrayList<>();
        for (LinkFinding link : links) {
            for (int input = 0; input < link.arrows().size(); input++) {
                String origin =
                        structure.originOf(graph.get(link.id()).sources().get(input));
                List<String> terms = ComponentType.SUMMATOR.matches(graph.get(origin))
                        ? graph.get(origin).sources()
                        : List.of(origin);
                boolean readsDriver =
                        terms.stream().anyMatch(id -> graph.get(structure.originOf(id)) instanceof Parameter);
                (readsDriver ? fromDrivers : others).add(link.inputs().get(input));
            }
        }
        return links.isEmpty() || (fromDrivers.isEmpty() ? others : fromDrivers).contains(Finding.SUPPORTED);
    }

    private static Verdict verdict(
            FitSummary summary, List<Skill> skills, List<LinkFinding> links, boolean driversMatter) {
        RecordSupply supply = RecordSupply.of(summary);
        if (summary.stoppedEarly() || supply == RecordSupply.TOO_FEW || tooFewHeldBack(skills)) {
            return Verdict.UNDETERMINED;
        }
        Set<Skill.Grade> grades = skills.stream()
                .map(Skill::grade)
                .filter(grade -> grade != Skill.Grade.UNTESTED)
                .collect(Collectors.toSet());
        boolean contradicted = links.stream().anyMatch(link -> link.finding() == Finding.CONTRADICTED);
        boolean leads = !Collections.disjoint(grades, Set.of(Skill.Grade.GOOD, Skill.Grade.FAIR));
        // Forecasts that win with no link to thank for it may have been lucky.
        boolean unexplained = !links.isEmpty() && links.stream().allMatch(link -> link.finding() == Finding.FLAT);
        if (fails(grades, contradicted, leads, driversMatter) && !(leads && unexplained)) {
            return supply == RecordSupply.SCARCE ? Verdict.UNDETERMINED : Verdict.REJECTED;
        }
        if (grades.isEmpty() || unexplained) {
            return Verdict.UNDETERMINED;
        }
        boolean holds = grades.equals(Set.of(Skill.Grade.GOOD)) && driversMatter && !contradicted;
        return holds && supply == RecordSupply.AMPLE ? Verdict.SUPPORTED : Verdict.WEAK;
    }

    private static boolean fails(Set<Skill.Grade> grades, boolean contradicted, boolean leads, boolean driversMatter) {
        return grades.equals(Set.of(Skill.Grade.POOR))
                || (contradicted && !leads)
                || (!driversMatter && !grades.isEmpty() && !grades.contains(Skill.Grade.GOOD));
    }
}
