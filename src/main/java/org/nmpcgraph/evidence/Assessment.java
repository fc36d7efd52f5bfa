package org.nmpcgraph.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The test of a hypothesis.
 *
 * @param reasons for the verdict, a sentence each
 * @param links in the graph's order; empty if calibration was stopped before they were tested
 */
public record Assessment(Verdict verdict, List<String> reasons, List<LinkFinding> links) {

    public Assessment {
        reasons = List.copyOf(reasons);
        links = List.copyOf(links);
    }

    Assessment adding(List<String> sentences) {
        return new Assessment(
                verdict, Stream.concat(reasons.stream(), sentences.stream()).toList(), links);
    }

    public Optional<LinkFinding> link(String id) {
        return links.stream().filter(link -> link.id().equals(id)).findFirst();
    }
}
