package org.nmpcgraph.evidence;

import java.util.List;

/**
 * What the data say about a coupling or modulator.
 *
 * @param inputs one finding for a coupling, and one for each input of a modulator
 */
public record LinkFinding(String id, List<Finding> inputs) {

    public LinkFinding {
        inputs = List.copyOf(inputs);
    }

    /** Contradicted if any input is, and flat only if all are. */
    public Finding finding() {
        if (inputs.contains(Finding.CONTRADICTED)) {
            return Finding.CONTRADICTED;
        }
        return inputs.contains(Finding.SUPPORTED) ? Finding.SUPPORTED : Finding.FLAT;
    }
}
