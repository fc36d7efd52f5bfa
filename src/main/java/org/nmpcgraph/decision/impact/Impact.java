package org.nmpcgraph.decision.impact;

import java.util.List;
import org.nmpcgraph.graph.Parameter;

/**
 * What an event changed.
 *
 * @param effects one for each output that is measured both before and after it
 * @param placebos the effects that the same method finds at earlier dates, the earliest first
 * @param jumping the drivers that jump at the event, and so may have been touched by it
 */
public record Impact(List<Effect> effects, List<Effect> placebos, List<Parameter> jumping, List<String> warnings) {
    public Impact {
        effects = List.copyOf(effects);
        placebos = List.copyOf(placebos);
        jumping = List.copyOf(jumping);
        warnings = List.copyOf(warnings);
    }

    public List<Effect> placebosOf(Effect effect) {
        return placebos.stream()
                .filter(placebo -> placebo.parameter().equals(effect.parameter()))
                .toList();
    }
}
