package org.nmpcgraph.evidence;

import java.util.Optional;

/**
 * What the data say about one indicator arrow.
 *
 * @param explanation a sentence for the user; empty in a version 1 model
 * @param size of the arrow's effect, unless the opposite arrow does better or the data say nothing of it
 */
public record ArrowFinding(Finding finding, Basis basis, String explanation, Optional<EffectSize> size) {
    /** What a finding rests on. */
    public enum Basis {
        CLEAR,
        /** A little more data, or another seed, might tip it. */
        BORDERLINE,
        /** Of a flat arrow: the data rule out all but a small effect. */
        NO_EFFECT,
        /** Of a flat arrow: a large effect could hide in the noise, or behind another arrow. */
        TOO_LITTLE_DATA
    }

    /** With nothing more to say. */
    public static ArrowFinding of(Finding finding) {
        return new ArrowFinding(finding, finding == Finding.FLAT ? Basis.NO_EFFECT : Basis.CLEAR, "", Optional.empty());
    }

    public boolean suggestsRemoval() {
        return basis == Basis.NO_EFFECT;
    }
}
