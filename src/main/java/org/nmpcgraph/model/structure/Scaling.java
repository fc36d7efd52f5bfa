package org.nmpcgraph.model.structure;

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
import org.nmpcgraph.graph.Range;

/**
 * Ties the user's units to the standard scores in which a model is computed, so that units and offsets change nothing.
 *
 * @param timeStep the usual step between rows, on the model's clock: one unit of standard time
 * @param scales for each of {@link Structure#variables()}
 * @param learnedDelays by coupling id, the delays that calibration chose, in usual steps
 * @param logarithms by state variable, for the outputs that the graph gives as a logarithm. Their scale, and every
 *     function that gives or takes them, is that of the logarithm.
 * @param byRecord whether it is for several records, in each of which a link may have a strength of its own
 */
public record Scaling(
        double timeStep,
        Map<String, Scale> scales,
        Map<String, Double> learnedDelays,
        Map<String, BoxCox> logarithms,
        boolean byRecord) {
    /**
     * Scores are rounded to multiples of this. It is far below any noise and far above the rounding of a change of
     * unit, so that converted data give the very same scores, and a search takes the very same path.
     */
    public static final double GRAIN = 0x1p-20;

    public Scaling {
        scales = Collections.unmodifiableMap(new LinkedHashMap<>(scales));
        learnedDelays = Collections.unmodifiableMap(new LinkedHashMap<>(learnedDelays));
        logarithms = Collections.unmodifiableMap(new LinkedHashMap<>(logarithms));
    }

    public Scaling(double timeStep, Map<String, Scale> scales) {
        this(timeStep, scales, Map.of(), Map.of(), false);
    }

    public Scaling withByRecord(boolean several) {
        return new Scaling(timeStep, scales, learnedDelays, logarithms, several);
    }

    public Scaling withLearnedDelays(Map<String, Double> newDelays) {
        return new Scaling(timeStep, scales, newDelays, logarithms, byRecord);
    }

    public Scaling withScales(Map<String, Scale> newScales) {
        return new Scaling(timeStep, newScales, learnedDelays, logarithms, byRecord);
    }

    /** How a component reads its input. A delay that is yet to be learned counts as none. */
    public Delay delayOf(Component component) {
        Delay delay = component instanceof Coupling coupling ? coupling.delay() : Delay.NONE;
        double learned = learnedDelays.getOrDefault(component.id(), 0.0);
        return !delay.equals(Delay.LEARNED) ? delay : learned == 0 ? Delay.NONE : new Delay.Given(learned);
    }

    /** Turns a state variable's values into those that the graph computes with. */
    public BoxCox transformOf(String origin) {
        return logarithms.getOrDefault(origin, BoxCox.PLAIN);
    }

    /** A state variable's range, as the graph computes with it. */
    public Range rangeOf(Structure structure, String origin) {
        Range range = structure.rangeOf(origin);
        return new Range(
                transformOf(origin).apply(range.min()), transformOf(origin).apply(range.max()));
    }

    /** The same in standard scores. */
    public Range scoreRangeOf(Structure structure, String origin) {
        Range range = rangeOf(structure, origin);
        return new Range(
                rounded(of(origin).toStandard(range.min())), rounded(of(origin).toStandard(range.max())));
    }

    /** The inverse of {@link #scores}. */
    public double[] valuesOf(String origin, double[] scores) {
        return Arrays.stream(scores)
                .map(of(origin)::toUser)
                .map(transformOf(origin)::invert)
                .toArray();
    }

    public static double rounded(double score) {
        return Math.rint(score / GRAIN) * GRAIN;
    }

    /** The scale of a state variable. */
    public Scale of(String origin) {
        return Objects.requireNonNull(scales.get(origin), origin);
    }

    /** The rounded scores of a state variable's values. One that has no logarithm counts as missing. */
    public double[] scores(String origin, double[] values) {
        return Arrays.stream(values)
                .map(transformOf(origin)::apply)
                .map(of(origin)::toStandard)
                .map(score -> Double.isFinite(score) ? rounded(score) : Double.NaN)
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
