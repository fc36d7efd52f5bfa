package org.nmpcgraph.model.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Chooses a scale for every state variable: from its data, else from its range, else from the formulas and sums that it shares a unit with. What is left has no unit, and is its own score.
 */
public final class ScalingChoice {
    /** How many spreads a latent variable's center lies from the end of its range. */
    private static final double SPREADS_TO_LIMIT = 3;

    private final Structure structure;
    private final Map<String, Scale> scales = new HashMap<>();

    private ScalingChoice(Structure structure) {
        this.structure = structure;
    }

    /**
     * Takes each parameter's values by its id.
     *
     * @param logarithms as in a {@link Scaling}
     */
    public static Scaling of(
            Structure structure, Function<String, double[]> data, double timeStep, Map<String, BoxCox> logarithms) {
        ScalingChoice choice = new ScalingChoice(structure);
        for (String variable : structure.variables()) {
            choice.fromData(variable, data, logarithms.getOrDefault(variable, BoxCox.PLAIN))
                    .or(() -> choice.fromBothLimits(variable))
                    .ifPresent(scale -> choice.scales.put(variable, scale));
        }
        LawScales ofLaws = new LawScales(structure, choice.scales, timeStep);
        for (boolean found = true; found; ) {
            found = ofLaws.spread() || choice.spreadThroughSums();
        }
        Map<String, Scale> ordered = new LinkedHashMap<>();
        structure
                .variables()
                .forEach(variable -> ordered.put(
                        variable, choice.scales.getOrDefault(variable, choice.insideRange(variable, Scale.IDENTITY))));
        return new Scaling(timeStep, ordered, Map.of(), logarithms, false);
    }

    private Optional<Scale> fromData(String variable, Function<String, double[]> data, BoxCox transform) {
        return structure.namesOf(variable).stream()
                .map(parameter -> Vectors.map(data.apply(parameter.id()), transform::apply))
                .filter(values -> Arrays.stream(values).anyMatch(Double::isFinite))
                .findFirst()
                .map(Scale::of);
    }

    private Optional<Scale> fromBothLimits(String variable) {
        Range range = structure.rangeOf(variable);
        double width = range.max() - range.min();
        return Double.isFinite(width)
                ? Optional.of(new Scale(range.min() + width / 2, width / (2 * SPREADS_TO_LIMIT)))
                : Optional.empty();
    }

    /** Moves a guessed scale clear of a limit, where a variable would stick and teach the fit nothing. */
    private Scale insideRange(String variable, Scale guess) {
        Range range = structure.rangeOf(variable);
        double room = SPREADS_TO_LIMIT * guess.spread();
        return new Scale(Math.min(Math.max(guess.center(), range.min() + room), range.max() - room), guess.spread());
    }

    /** Returns whether it found any scale. */
    private boolean spreadThroughSums() {
        int before = scales.size();
        List<Operator> open = structure.variables().stream()
                .filter(id -> structure.stock(id).isEmpty())
                .map(structure.graph()::get)
                .filter(ComponentType.SUMMATOR::matches)
                .map(Operator.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
        while (true) {
            Optional<Operator> next = open.stream()
                    .filter(sum -> unknownIn(sum).size() <= sum.inputs().size())
                    .min(Comparator.comparingInt(sum -> unknownIn(sum).size()));
            if (next.isEmpty()) {
                return scales.size() > before;
            }
            open.remove(next.get());
            complete(next.get());
        }
    }

    /** The sum as an equation: its inputs, less its output, make zero. */
    private List<Operator.Input> termsOf(Operator sum) {
        return Stream.concat(
                        sum.inputs().stream()
                                .map(input -> new Operator.Input(structure.originOf(input.from()), input.sign())),
                        Stream.of(new Operator.Input(sum.id(), Sign.MINUS)))
                .toList();
    }

    private List<Operator.Input> unknownIn(Operator sum) {
        return termsOf(sum).stream()
                .filter(term -> !scales.containsKey(term.from()))
                .toList();
    }

    /** Gives the unknown terms the largest known spread, and centers that balance the equation. */
    private void complete(Operator sum) {
        double spread = 0;
        double imbalance = 0;
        for (Operator.Input term : termsOf(sum)) {
            Scale known = scales.get(term.from());
            if (known != null) {
                spread = Math.max(spread, known.spread());
                imbalance += term.sign().factor() * known.center();
            }
        }
        List<Operator.Input> unknown = unknownIn(sum);
        for (Operator.Input term : unknown) {
            double center = -term.sign().factor() * imbalance / unknown.size();
            scales.put(term.from(), insideRange(term.from(), new Scale(center, spread)));
        }
    }
}
