package org.nmpcgraph.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;

/**
 * Ties the user's units to the standard scores in which a model is computed, so that units and offsets change nothing.
 *
 * @param timeStep the usual step between rows, on the model's clock: one unit of standard time
 * @param scales for each of {@link Structure#variables()}
 * @param learnedDelays by coupling id, the delays that calibration chose, in usual steps
 */
public record Scaling(double timeStep, Map<String, Scale> scales, Map<String, Double> learnedDelays) {
    /**
     * Scores are rounded to multiples of this. It is far below any noise and far above the rounding of a change of
     * unit, so that converted data give the very same scores, and a search takes the very same path.
     */
    private static final double GRAIN = 0x1p-20;

    public Scaling {
        scales = Collections.unmodifiableMap(new LinkedHashMap<>(scales));
        learnedDelays = Collections.unmodifiableMap(new LinkedHashMap<>(learnedDelays));
    }

    public Scaling(double timeStep, Map<String, Scale> scales) {
        this(timeStep, scales, Map.of());
    }

    public Scaling withLearnedDelays(Map<String, Double> newDelays) {
        return new Scaling(timeStep, scales, newDelays);
    }

    /** How many usual steps late a component reads its input. A delay that is yet to be learned counts as none. */
    public double delayOf(Component component) {
        Delay delay = component instanceof Coupling coupling ? coupling.delay() : Delay.NONE;
        if (delay instanceof Delay.Given given) {
            return given.rows();
        }
        return delay.equals(Delay.NONE) ? 0 : learnedDelays.getOrDefault(component.id(), 0.0);
    }

    public static double rounded(double score) {
        return Math.rint(score / GRAIN) * GRAIN;
    }

    /** The scale of a state variable. */
    public Scale of(String origin) {
        return Objects.requireNonNull(scales.get(origin), origin);
    }

    /** The rounded scores of a state variable's values. */
    public double[] scores(String origin, double[] values) {
        Scale scale = of(origin);
        return Arrays.stream(values)
                .map(value -> rounded(scale.toStandard(value)))
                .toArray();
    }

    /** The scales of what a link's function takes: for a differential coupling, a rate. */
    public List<Scale> inputsOf(LearnedLink link) {
        return link.inputs().stream()
                .map(input -> link.type() == ComponentType.DIFFERENTIAL ? rateOf(input) : of(input))
                .toList();
    }

    /** The scale of what a link's function gives: for an integrative coupling, a rate. */
    public Scale outputOf(LearnedLink link, Structure structure) {
        return link.type() == ComponentType.INTEGRATIVE ? rateOf(structure.wholeOf(link.id())) : of(link.id());
    }

    private Scale rateOf(String origin) {
        return new Scale(0, of(origin).spread() / timeStep);
    }
}
