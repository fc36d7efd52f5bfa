package org.nmpcgraph.evidence;

import java.util.Comparator;
import java.util.List;

/**
 * What the data say about a coupling or modulator.
 *
 * @param arrows one for a coupling, and one for each input of a modulator
 */
public record LinkFinding(String id, List<ArrowFinding> arrows) {
    public LinkFinding {
        arrows = List.copyOf(arrows);
    }

    public List<Finding> inputs() {
        return arrows.stream().map(ArrowFinding::finding).toList();
    }

    /** Contradicted if any input is, and flat only if all are. */
    public Finding finding() {
        if (inputs().contains(Finding.CONTRADICTED)) {
            return Finding.CONTRADICTED;
        }
        return inputs().contains(Finding.SUPPORTED) ? Finding.SUPPORTED : Finding.FLAT;
    }

    /** Of the least certain arrow among those that have the link's finding. */
    public ArrowFinding.Basis basis() {
        return arrows.stream()
                .filter(arrow -> arrow.finding() == finding())
                .map(ArrowFinding::basis)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
