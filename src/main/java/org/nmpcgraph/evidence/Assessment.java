package org.nmpcgraph.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The test of a hypothesis.
 *
 * @param reasons for the verdict, a sentence each
 * @param links in the graph's order; empty if calibration was stopped before they were tested
 * @param constants those of the formulas that were learned, in the graph's order
 */
public record Assessment(
        Verdict verdict, List<String> reasons, List<LinkFinding> links, List<LearnedConstant> constants) {
    public Assessment {
        constants = List.copyOf(constants);
        reasons = List.copyOf(reasons);
        links = List.copyOf(links);
    }

    public Assessment(Verdict verdict, List<String> reasons, List<LinkFinding> links) {
        this(verdict, reasons, links, List.of());
    }

    public Assessment withConstants(List<LearnedConstant> learned) {
        return new Assessment(verdict, reasons, links, learned);
    }

    public List<LearnedConstant> constantsOf(String linkId) {
        return constants.stream()
                .filter(constant -> constant.component().equals(linkId))
                .toList();
    }

    Assessment adding(List<String> sentences) {
        return new Assessment(
                verdict, Stream.concat(reasons.stream(), sentences.stream()).toList(), links, constants);
    }

    public Optional<LinkFinding> link(String id) {
        return links.stream().filter(link -> link.id().equals(id)).findFirst();
    }
}
